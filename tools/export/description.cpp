#include "export/description.hpp"

#include "catalogue/header.hpp"
#include "effect/bind.hpp"
#include "look/effect_info.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

/// A string literal with these very bytes, whatever the compiler takes the file's encoding for.
std::string c_string(std::string_view text) {
  std::string literal = "\"";
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    const auto digit = [&](int shift) { return static_cast<char>('0' + ((byte >> shift) & 7)); };
    if (byte < ' ' || byte > '~') {
      literal += {'\\', digit(6), digit(3), digit(0)};
      continue;
    }
    if (c == '"' || c == '\\' || c == '?') literal += '\\';
    literal += c;
  }
  return literal + "\"";
}

std::string c_bool(bool value) { return value ? "true" : "false"; }
std::string braced(const std::vector<std::string>& items) { return "{" + join(items, ", ") + "}"; }

class DescriptionWriter {
 public:
  explicit DescriptionWriter(const Effect& effect)
      : effect_(effect), tables_(effect), type_("::" + effect.declared.params->qualified_name) {
    text = "template <>\nstruct Description<" + type_ + "> {\n  using Params = " + type_ + ";\n\n";
    add_effect();
    add_textures();
    add_presets();
    add_visit();
    add_frames();
    text += "};\n\n";
  }

  std::string text;

 private:
  /// Adds a table with a row on each line, and gives what makes a `List` of it.
  std::string add_table(const std::string& row_type, const std::string& name,
                        const std::vector<std::string>& rows) {
    if (rows.empty()) return "{}";
    text += "  static constexpr " + row_type + " " + name + "[] = {\n      " +
            join(rows, ",\n      ") + "};\n";
    return name;
  }

  void add_effect() {
    const detail::EffectInfo& info = tables_.info;
    std::vector<std::string> parameters;
    for (const ParameterInfo& one : info.parameters) {
      std::vector<std::string> choices;
      for (const ParameterInfo::Choice& choice : one.choices)
        choices.push_back(braced({c_string(choice.name), std::to_string(choice.value)}));
      const std::string kind =
          std::array{"real", "color", "whole", "choice"}[static_cast<std::size_t>(one.kind)];
      parameters.push_back(braced(
          {c_string(one.name), "ParameterInfo::Kind::" + kind, std::to_string(one.components),
           format_decimal(one.min) + "f", format_decimal(one.max) + "f", c_bool(one.has_range),
           add_table("ParameterInfo::Choice", "choices_" + std::to_string(parameters.size()),
                     choices),
           c_string(one.description)}));
    }
    std::vector<std::string> presets;
    for (const char* preset : info.presets) presets.push_back(c_string(preset));
    std::vector<std::string> slots;
    for (const detail::SlotInfo& slot : info.slots)
      slots.push_back(braced({c_string(slot.name), c_string(slot.forms)}));
    const std::string members =
        braced({c_string(info.name), add_table("ParameterInfo", "parameters", parameters),
                add_table("const char*", "presets", presets), add_table("SlotInfo", "slots", slots),
                c_string(info.scene), c_bool(info.has_material), c_bool(info.is_sphere),
                c_bool(info.has_ribbons), c_bool(info.has_water)});
    text += "  static constexpr EffectInfo effect = " + members + ";\n";
  }

  static std::string texture_row(const std::string& preset, bool is_solid, const Slot& slot,
                                 const std::string& bake) {
    const TextureOptions& options = slot.options;
    const std::string filter =
        std::array{"nearest", "bilinear", "mipmapped"}[static_cast<std::size_t>(options.filter)];
    return braced(
        {c_string(preset), c_string(slot.name), c_bool(is_solid), "DefaultTexture::" + bake,
         braced({options.kind == TextureKind::color ? "TextureKind::color" : "TextureKind::data",
                 "Filter::" + filter,
                 options.wrap_mode == WrapMode::repeat ? "WrapMode::repeat" : "WrapMode::clamp"})});
  }

  /// Those that the functions take. A preview's floor and a screen pass's scene are left out, since
  /// the game supplies those.
  void add_textures() {
    const Interface& declared = effect_.declared;
    std::vector<std::string> rows;
    for (const bool is_solid : {true, false}) {
      const bool has_own = declared.role(is_solid).function != nullptr;
      const bool view = has_own ? is_solid : !is_solid;
      const std::vector<Slot>& slots = effect_.view(view).slots;
      for (const Variable& parameter : declared.role(view).function->variables) {
        const auto slot = std::ranges::find(slots, parameter.name, &Slot::name);
        if (slot == slots.end() || slot->name == declared.scene) continue;
        rows.push_back(texture_row("", is_solid, *slot, slot->bake));
        for (const Preset& preset : effect_.presets) {
          if (preset.bake_for(*slot) != slot->bake)
            rows.push_back(texture_row(preset.name, is_solid, *slot, preset.bake_for(*slot)));
        }
      }
    }
    const std::string table = add_table("TextureInfo", "texture_rows", rows);
    text += "  static constexpr List<TextureInfo> textures = " + table + ";\n\n";
  }

  void add_presets() {
    std::vector<std::string> calls;
    for (const Preset& preset : effect_.presets) {
      const auto& functions = effect_.declared.presets;
      const auto source = std::ranges::find(functions, preset.name, &PresetFunction::name);
      calls.push_back(source == functions.end() ? "Params{}"
                                                : "::" + source->function->qualified_name + "()");
    }
    text += "  static Params preset(std::size_t index) {\n    const Params all[] = {\n        " +
            join(calls, ",\n        ") + "};\n    return all[index];\n  }\n\n";
  }

  void add_visit() {
    text +=
        "  template <class Own, class Visit>\n  static void visit(Own& params, Visit& function) "
        "{\n";
    for (std::size_t i = 0; i < effect_.params.size(); ++i) {
      text += "    function(parameters[" + std::to_string(i) + "], params" +
              effect_.params[i].path + ");\n";
    }
    text += "  }\n\n";
  }

  /// One for each type of frame. A frame function that takes a plain float cannot report its rates,
  /// and gets no clock. A `Water` keeps its own time.
  void add_frames() {
    const Interface& declared = effect_.declared;
    std::vector<const Declaration*> frames;
    for (const Declaration* frame : {declared.picture.frame, declared.solid.frame}) {
      if (!frame || declared.has_water || std::ranges::count(frames, frame) > 0 ||
          std::ranges::none_of(frame->variables,
                               [](const Variable& one) { return one.type.is_time; }))
        continue;
      frames.push_back(frame);
      Binder binder(declared);
      binder.give(type_of(*declared.params), "params");
      binder.give(library_type(*effect_.program, "Canvas"), "canvas");
      binder.give(Meaning::seconds, "seconds");
      const std::string call = binder.call(*frame);
      const std::string type = full_name(frame->type);
      if (frames.size() == 1) text += "  using Frame = " + type + ";\n";
      text += "  template <class Time>\n  static " + type + " frame(" + type +
              "*, [[maybe_unused]] const Params& params, [[maybe_unused]] Canvas canvas, Time "
              "seconds) {\n"
              "    return " +
              (frame->type.named ? call : type + "(" + call + ")") + ";\n  }\n";
    }
    if (frames.empty()) text += "  using Frame = void;\n";
  }

  const Effect& effect_;
  EffectTables tables_;
  std::string type_;
};

std::string description_of(const std::vector<const Effect*>& effects) {
  std::string text = "namespace whorl::detail {\n\n";
  for (const Effect* effect : effects) text += DescriptionWriter(*effect).text;
  return text + "}  // namespace whorl::detail\n\n";
}

std::string with_own_macros(const std::string& includes, const std::string& body) {
  return std::string(description_mark) + "// clang-format off\n#pragma once\n" + includes +
         "#include \"whorl/core/macros_push.hpp\"\n\n" + body +
         "#include \"whorl/core/macros_pop.hpp\"\n";
}

}  // namespace

std::string library_description() {
  return with_own_macros(
      "#include \"whorl/effects/water.hpp\"\n#include "
      "\"whorl/parameters/description.hpp\"\n#include \"whorl/whorl.hpp\"\n",
      description_of(effects_named({})));
}

std::string header_description(const std::vector<const Effect*>& effects,
                               const std::string& include) {
  // A game asks for an effect by the type of its parameters.
  std::vector<const Effect*> described;
  for (const Effect* effect : effects) {
    const Declaration* params = effect->declared.params;
    const auto shares = [&](const Effect& other) {
      return other.declared.params->qualified_name == params->qualified_name;
    };
    if (!params) {
      tell_once(effect->declared.main().place() + ": " + effect->name +
                " has no parameters to describe");
    } else if (std::ranges::any_of(catalogue(), shares) ||
               std::ranges::any_of(described,
                                   [&](const Effect* other) { return shares(*other); })) {
      tell_once(effect->declared.main().place() + ": " + effect->name +
                " is not described, since " + params->name +
                " is another effect's too; give it a struct of its own");
    } else {
      described.push_back(effect);
    }
  }
  if (described.empty())
    throw InputError(in_quotes(effects[0]->header->path) +
                     " has no effect with parameters of its own");
  if (include.find_first_of("\"\n\r") != std::string::npos)
    throw InputError("C++ cannot include " + in_quotes(include) + "; rename it");

  std::string hide;
  std::string restore;
  for (const std::string& macro : effects[0]->header->macros) {
    hide += "#pragma push_macro(\"" + macro + "\")\n#undef " + macro + "\n";
    restore += "#pragma pop_macro(\"" + macro + "\")\n";
  }
  return with_own_macros("#include \"whorl/parameters.hpp\"\n#include \"" + include + "\"\n",
                         hide + description_of(described) + restore);
}

}  // namespace whorl::tool
