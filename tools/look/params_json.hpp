// Parameter values, to and from JSON and text.
#pragma once

#include "catalogue/effect.hpp"
#include "support/json.hpp"

namespace whorl::tool {

/// Checks a value and stores it. A vector is an array, or text such as "0.5,0.25"; a colour may be
/// "#rrggbb[aa]" too, and an enum is its name.
void set_param(const Effect& effect, Words& params, const std::string& name, const Json& value);

Json param_value(const Words& params, const Param& param);

/// An object with every parameter.
Json param_values(const Effect& effect, const Words& params);

/// "#rrggbb" or "#rrggbbaa" in sRGB, as linear, premultiplied RGBA.
Vec4<float> parse_hex_color(const std::string& text, const std::string& what);

/// An effect as `whorl list --json` gives it.
Json describe_effect(const Effect& effect);

}  // namespace whorl::tool
