// The texts in templates/, and the fields that those of every engine share.
//
// `{{NAME}}` stands for a field. A line `{{if NAME}}` or `{{if not NAME}}` keeps the lines up to
// `{{else}}` or `{{end}}` if the field is not empty, or is.
#pragma once

#include "export/folder.hpp"

namespace whorl::tool {

using Fields = std::map<std::string, std::string>;

/// What a field holds is never taken for a template, so a user's text stays text.
std::string fill_template(const std::string& path, const Fields& fields);

/// NAME, TITLE, SUMMARY, PARAMS_TYPE; each role in capitals, as the name of its function; and the
/// switches SHEET, SPHERE, DISPLACES, LAMPS, SUN, RINGS and SWOOSHES.
Fields common_fields(const ExportedEffect& exported);

/// Text that can stand in any engine's comment or string, on one line.
std::string plain_text(const std::string& text);

/// The description, with the range or the choices.
std::string remark_of(const Param& param);

/// A parameter's name in the engine: its own, unless the templates have taken that.
std::string input_name(const Param& param);

std::string texture_input(const ExportedTexture& texture);

/// The type of a parameter in the effect's struct.
Type param_type(const ExportedEffect& exported, const Param& param);

/// The statements of a function that gives the effect's struct. `values` has an expression for each
/// parameter that the shader reads.
std::string params_body(const ExportedEffect& exported, const Language& language,
                        const std::map<const Param*, std::string>& values,
                        bool has_remarks = false);

/// `pattern` for each texture of the role, with its name for '@'.
std::string texture_list(const ExportedEffect& exported, const std::string& role,
                         const std::string& pattern);

}  // namespace whorl::tool
