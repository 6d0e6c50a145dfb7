// What things are called in a shader. A name is the same in every language, but for the few that
// `Language::spelled` changes.
#pragma once

#include "emit/language.hpp"
#include "emit/syntax.hpp"

namespace whorl::tool {

/// `ring_wave` becomes `RingWave`.
std::string pascal_case(const std::string& name);

/// `name`, changed if GLSL or HLSL reserves it.
std::string safe_name(const std::string& name);

/// `whorl::to_polar` is `whorl_to_polar`, and `whorl::RingParams` is `WhorlRingParams`.
std::string shader_name_of(const Declaration& declaration);

/// `Easing::in_quad` is `whorl_easing_in_quad`.
std::string enumerator_name(const Declaration& enumeration, const std::string& enumerator);

/// The function that gives a struct's defaults: `whorl_default_ring_params`.
std::string defaults_name(const Declaration& structure);
std::string chooser_name(const Declaration& structure);

/// The function that builds a struct in a language without constructors: `whorl_make_canvas`.
std::string maker_name(const Declaration& structure);

std::string member_name(const Declaration& structure, const std::string& member);

/// A leaf's path below `type`, such as ".shape.center", as a shader spells it.
std::string shader_path(Type type, const std::string& path, const Language& language = {});

/// Every global name that the declaration takes.
std::vector<std::string> shader_names_of(const Declaration& declaration);

}  // namespace whorl::tool
