#include "art/user_files.hpp"

#include <algorithm>

#include "art/forms.hpp"
#include "art/ribbons.hpp"
#include "formats/images.hpp"
#include "render/assets.hpp"
#include "support/error.hpp"
#include "support/text.hpp"
#include "whorl/bake/equirect.hpp"
#include "whorl/io/obj.hpp"

namespace whorl::tool {
namespace {

/// The forms that the look names for a slot or for "mesh", with commas between them, or nothing.
std::string named_form(const Look& look, const std::string& slot) {
  return look.forms.contains(slot) ? look.forms.at(slot) : "";
}

/// How the user names one of `forms`.
std::string read_option(const Look& look, const std::string& slot, const std::string& forms) {
  return look.is_from_manifest ? R"("read": {")" + slot + R"(": ")" + forms + "\"}"
                               : "--read " + slot + "=" + forms;
}

/// The form of this list that is among `wanted`, or null.
const ArtForm* wanted_form(const std::vector<ArtForm>& forms, const Slot& slot,
                           const std::vector<std::string>& wanted) {
  const ArtForm* found = nullptr;
  for (const ArtForm& form : forms) {
    if (!form.suits(slot) || std::ranges::count(wanted, form.name) == 0) continue;
    if (found && found->name != form.name)
      throw InputError("read: " + slot.name + " cannot be both " + found->name + " and " +
                       form.name);
    found = &form;
  }
  return found;
}

StoredImage stored_file(const Slot& slot, const std::string& path, bool is_raw) {
  std::vector<std::string> notes;
  StoredImage image = slot.options.kind == TextureKind::color && !is_raw
                          ? load_picture(path, notes)
                          : require(load_image(path));
  for (const std::string& note : notes) tell_once(note);
  if (!std::ranges::all_of(image.values.channels, [](float value) { return std::isfinite(value); }))
    throw InputError("cannot use " + in_quotes(path) + ": it holds NaN or infinity");
  return image;
}

StoredImage converted_file(const Look& look, const Slot& slot) {
  const std::string& path = look.textures.at(slot.name);
  const std::string wanted = named_form(look, slot.name);
  StoredImage image = stored_file(slot, path, wanted == "as_is");
  if (wanted == "as_is") return image;
  std::vector<std::string> guesses;
  std::vector<std::string> others = form_names(slot);
  for (const std::vector<ArtForm>& forms : {layout_forms(), surface_forms(), world_forms()}) {
    const ArtForm* form = wanted_form(forms, slot, split(wanted, ','));
    if (!form) {
      const auto guess = std::ranges::find_if(forms, [&](const ArtForm& one) {
        return one.suits(slot) && one.looks_like && one.looks_like(image);
      });
      if (guess == forms.end()) continue;
      form = &*guess;
      guesses.push_back(form->description);
    }
    std::erase(others, form->name);
    image = within("cannot read " + in_quotes(path) + " as " + form->name,
                   [&] { return form->convert(image, slot); });
  }
  if (!guesses.empty()) {
    tell_once(in_quotes(path) + " is taken for " + join(guesses, ", and for ") +
              "; to change that, add " + read_option(look, slot.name, join(others, "|")));
  }
  return image;
}

/// Whether the slot's file is what `whorl bake` writes for it.
bool holds_default(const Look& look, const Slot& slot) {
  const Image<float> values = require(load_image(look.textures.at(slot.name))).values;
  const std::string name = look.preset->bake_for(slot);
  // A planet's flat picture and its material take each other's defaults.
  return std::ranges::any_of(bake_kinds(), [&](const BakeKind& kind) {
    return (kind.name == name || kind.name + "_map" == name || kind.name == name + "_map") &&
           values.height == kind.size && values.width == kind.size * kind.aspect &&
           values.channels == bake_texture(kind.name).values.channels;
  });
}

/// The slot with such a default, if the user has given it a file of their own and left the rest to
/// the command.
const Slot* guessed_slot(const Look& look, std::string_view bake) {
  const auto found = std::ranges::find_if(look.effect->slots, [&](const Slot& slot) {
    return expects(slot, bake) && look.textures.contains(slot.name) &&
           named_form(look, slot.name) != "as_is" && !holds_default(look, slot);
  });
  return found == look.effect->slots.end() ? nullptr : &*found;
}

/// Some defaults were made for each other.
std::optional<StoredImage> companion(const Look& look, const Slot& slot) {
  const auto tell = [&](const Slot& given, const std::string& what) {
    const std::string file =
        look.is_from_manifest ? "a file for " + slot.name : "--texture " + slot.name + "=FILE";
    tell_once("with your own " + given.name + ", " + what + "; to change that, add " + file +
              " or " + read_option(look, given.name, "as_is"));
  };
  if (const Slot* flow = expects(slot, "river_height") ? guessed_slot(look, "flow_") : nullptr) {
    // A look that drowns all the ground has no banks anyway.
    const auto level = std::ranges::find(look.effect->params, "level", &Param::name);
    if (level != look.effect->params.end() && read_param(look.params, *level) > 1.0)
      return std::nullopt;
    tell(*flow, "there are no banks");
    return StoredImage{Image<float>(1, 1), 8};
  }
  for (const char* bake : {"earth", "biome_palette"}) {
    const Slot* colors = expects(slot, "terrain") ? guessed_slot(look, bake) : nullptr;
    if (!colors) continue;
    const StoredImage map = colors->is_cube
                                ? converted_file(look, *colors)
                                : stored_file(*colors, look.textures.at(colors->name), false);
    if (!colors->is_cube && !is_earth_map(map)) continue;
    tell(*colors, "the sea is where that is blue");
    return terrain_under(map);
  }
  return std::nullopt;
}

}  // namespace

std::vector<std::string> form_names(const Slot& slot) {
  std::vector<std::string> names = {"as_is"};
  for (const std::vector<ArtForm>& forms : {surface_forms(), world_forms(), layout_forms()}) {
    for (const ArtForm& form : forms) {
      if (form.suits(slot) && names.back() != form.name) names.push_back(form.name);
    }
  }
  return names;
}

std::optional<StoredImage> user_image(const Look& look, const Slot& slot, int threads) {
  if (!look.textures.contains(slot.name)) return companion(look, slot);
  StoredImage image = converted_file(look, slot);
  if (!slot.is_cube) return image;
  if (slot.options.filter == Filter::nearest && !is_cube_strip(image)) {
    throw InputError(
        in_quotes(look.textures.at(slot.name)) +
        " is not a cone map, which is six times as wide as it is high; see 'whorl bake --list'");
  }
  // A map that is this wide would be taken for a strip, so it becomes one.
  if (!is_cube_strip(image) && image.values.width >= 4 * image.values.height)
    image = equirect_to_cube_strip(image, slot.options.kind, threads);
  if (is_cube_strip(image) && slot.wants_sphere_map())
    image = cube_strip_to_equirect(image, slot.options.kind, threads);
  return image;
}

StoredImage in_slots_form(const Slot& slot, const StoredImage& image, int threads) {
  const bool wants_strip = slot.is_cube && !slot.wants_sphere_map();
  return wants_strip && !is_cube_strip(image)
             ? equirect_to_cube_strip(image, slot.options.kind, threads)
             : image;
}

Mesh user_ribbon(const Look& look) {
  Result<Mesh> ribbon = decode_obj(require(read_file(look.mesh, 64 << 20)));
  if (!ribbon) throw InputError("cannot read " + in_quotes(look.mesh) + ": " + ribbon.error);
  const std::string wanted = named_form(look, "mesh");
  if (wanted == "as_is") return std::move(ribbon.value);
  const auto tell = [&](const std::string& what, const std::string& others) {
    tell_once(in_quotes(look.mesh) + what + "; to change that, add " +
              read_option(look, "mesh", others));
  };
  if (has_no_width_in_uv(ribbon.value)) {
    tell(" has the same v everywhere, at the texture's edge, so it takes the texture's middle",
         "as_is");
    for (MeshVertex& vertex : ribbon.value.vertices) vertex.uv.y = 0.5f;
  }
  if (wanted.empty() && is_ready_ribbon(ribbon.value)) return std::move(ribbon.value);
  const bool is_along_v = wanted.empty() ? runs_along_v(ribbon.value) : wanted == "fit_along_v";
  if (wanted.empty()) {
    tell(std::string(" is not a ribbon of about unit size with both ends at the origin, so it is "
                     "fitted between the origin and the target, along its ") +
             (is_along_v ? "v" : "u"),
         is_along_v ? "as_is|fit" : "as_is|fit_along_v");
  }
  if (is_along_v) {
    for (MeshVertex& vertex : ribbon.value.vertices) std::swap(vertex.uv.x, vertex.uv.y);
  }
  return within("cannot use " + in_quotes(look.mesh), [&] { return fitted_ribbon(ribbon.value); });
}

}  // namespace whorl::tool
