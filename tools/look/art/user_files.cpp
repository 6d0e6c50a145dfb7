#include "look/art/user_files.hpp"

#include <algorithm>
#include <numeric>

#include "catalogue/assets.hpp"
#include "formats/images.hpp"
#include "formats/meshes.hpp"
#include "look/art/forms.hpp"
#include "look/art/ribbons.hpp"
#include "support/error.hpp"
#include "support/text.hpp"
#include "whorl/bake/equirect.hpp"

namespace whorl::tool {
namespace {

/// In the order in which they apply. An image is in at most one form of each.
std::vector<std::vector<ArtForm>> form_lists() {
  return {layout_forms(), encoding_forms(), surface_forms(), world_forms()};
}

/// The forms that the look names for a slot or for "mesh".
std::vector<std::string> named_forms(const Look& look, const std::string& slot) {
  return look.forms.contains(slot) ? look.forms.at(slot) : std::vector<std::string>();
}

bool is_as_is(const Look& look, const std::string& slot) {
  return named_forms(look, slot) == std::vector<std::string>{"as_is"};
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

/// The form of this list that the look names, or else the file, or else the first that the image
/// looks like, or null.
const ArtForm* form_of(const std::vector<ArtForm>& forms, const Look& look, const Slot& slot,
                       const TextureFile& file) {
  if (const ArtForm* form = wanted_form(forms, slot, named_forms(look, slot.name))) return form;
  if (const ArtForm* form = wanted_form(forms, slot, {file.form})) return form;
  const auto guess = std::ranges::find_if(forms, [&](const ArtForm& one) {
    return one.suits(slot) && one.looks_like && one.looks_like(file.image);
  });
  return guess == forms.end() ? nullptr : &*guess;
}

bool is_picture(const Look& look, const Slot& slot) {
  return slot.options.kind == TextureKind::color && !is_as_is(look, slot.name);
}

TextureFile stored_file(const Look& look, const Slot& slot) {
  const std::string& path = look.textures.at(slot.name);
  TextureFile file = load_texture(path, is_picture(look, slot));
  if (!std::ranges::all_of(file.image.values.channels,
                           [](float value) { return std::isfinite(value); }))
    throw InputError("cannot use " + in_quotes(path) + ": it holds NaN or infinity");
  return file;
}

StoredImage converted(const Look& look, const Slot& slot, TextureFile file) {
  const std::string& path = look.textures.at(slot.name);
  if (is_as_is(look, slot.name)) return std::move(file.image);
  std::vector<std::string> guesses;
  std::vector<std::string> others = form_names(slot);
  for (const std::vector<ArtForm>& forms : form_lists()) {
    const ArtForm* form = form_of(forms, look, slot, file);
    if (!form) continue;
    if (std::ranges::count(named_forms(look, slot.name), form->name) == 0)
      guesses.push_back(form->description);
    std::erase(others, form->name);
    file.image = within("cannot read " + in_quotes(path) + " as " + form->name,
                        [&] { return form->convert(file.image, slot); });
  }
  if (!guesses.empty()) {
    tell_once(in_quotes(path) + " is taken for " + join(guesses, ", and for ") +
              "; to change that, add " + read_option(look, slot.name, join(others, "|")));
  }
  return std::move(file.image);
}

/// Whether the image is what `whorl bake` writes for the slot.
bool is_default(const Look& look, const Slot& slot, const Image<float>& values) {
  const std::string name = look.preset->bake_for(slot);
  // A planet's 2D view and its material take each other's defaults.
  return std::ranges::any_of(bake_kinds(), [&](const BakeKind& kind) {
    return (kind.name == name || kind.name + "_map" == name || kind.name == name + "_map") &&
           values.height == kind.size && values.width == kind.size * kind.aspect &&
           values.channels == stock_texture(kind.name).values.channels;
  });
}

/// Evenly spaced texels, in the image's own proportions, and at most 2048 along a side.
StoredImage sampled(const ByteImage& image) {
  const int least = (max(image.width, image.height) + 2047) / 2048;
  int step = least;
  while (step < 2 * least && std::gcd(image.width, image.height) % step != 0) ++step;
  ByteImage few(max(image.width / step, 1), max(image.height / step, 1));
  for (int y = 0; y < few.height; ++y) {
    for (int x = 0; x < few.width; ++x) {
      std::copy_n(image.pixel(min(x * step + step / 2, image.width - 1),
                              min(y * step + step / 2, image.height - 1)),
                  4, few.pixel(x, y));
    }
  }
  return to_stored(few);
}

/// A slot's file as it was decoded.
struct Decoded {
  /// For a large file, only a sample of it.
  TextureFile values;
  std::optional<ByteImage> large;
};

Decoded decoded(const Look& look, const Slot& slot) {
  std::optional<ByteImage> large =
      load_large_image(look.textures.at(slot.name), is_picture(look, slot));
  return {large ? TextureFile{sampled(*large)} : stored_file(look, slot), std::move(large)};
}

/// Some default textures only work together, such as a flow map and its banks. When the user puts
/// `image` into the slot `given`, this returns a matching replacement for the default of `slot`.
std::optional<StoredImage> companion(const Look& look, const Slot& slot, const Slot& given,
                                     const TextureFile& file) {
  const StoredImage& image = file.image;
  const bool has_banks = expects(slot, "river_height") && expects(given, "flow_");
  const bool has_coasts =
      expects(slot, "terrain") && (expects(given, "earth") || expects(given, "biome_palette"));
  if ((!has_banks && !has_coasts) || look.textures.contains(slot.name) ||
      is_as_is(look, given.name) || is_default(look, given, image.values))
    return std::nullopt;
  const auto tell = [&](const std::string& what) {
    const std::string option =
        look.is_from_manifest ? "a file for " + slot.name : "--texture " + slot.name + "=FILE";
    tell_once("with your own " + given.name + ", " + what + "; to change that, add " + option +
              " or " + read_option(look, given.name, "as_is"));
  };
  if (has_banks) {
    // A look whose water covers all the ground has no banks anyway.
    const auto level = std::ranges::find(look.effect->params, "level", &Param::name);
    if (level != look.effect->params.end() && read_param(look.params, *level) > 1.0)
      return std::nullopt;
    tell("there are no banks");
    return StoredImage{Image<float>(1, 1), 8};
  }
  if (!given.is_cube && !is_earth_map(image)) return std::nullopt;
  const StoredImage map = given.is_cube ? converted(look, given, file) : image;
  tell("the sea is where that is blue");
  return terrain_under(map);
}

/// An image for a slot on a sphere, as a cube strip or a sphere map.
StoredImage on_sphere(const Look& look, const Slot& slot, StoredImage image, int threads) {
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

UserImage prepared(const Look& look, const Slot& slot, Decoded file, int threads) {
  if (file.large) {
    bool is_changed = slot.is_cube && (slot.options.filter == Filter::nearest ||
                                       file.large->width >= 4 * file.large->height);
    bool needs_all = true;
    for (const std::vector<ArtForm>& forms : form_lists()) {
      if (is_changed || is_as_is(look, slot.name)) break;
      const ArtForm* form = form_of(forms, look, slot, file.values);
      is_changed = form != nullptr;
      needs_all = !form || form->needs_all_texels;
    }
    if (!is_changed) return std::move(*file.large);
    if (needs_all) file.values.image = to_stored(*file.large);
    file.large.reset();
  }
  StoredImage image = converted(look, slot, std::move(file.values));
  return slot.is_cube ? on_sphere(look, slot, std::move(image), threads) : std::move(image);
}

}  // namespace

std::vector<std::string> form_names(const Slot& slot) {
  std::vector<std::string> names = {"as_is"};
  for (const std::vector<ArtForm>& forms :
       {surface_forms(), world_forms(), layout_forms(), encoding_forms()}) {
    for (const ArtForm& form : forms) {
      if (form.suits(slot) && names.back() != form.name) names.push_back(form.name);
    }
  }
  return names;
}

std::map<std::string, UserImage> user_images(const Look& look, const std::vector<Slot>& slots,
                                             int threads) {
  std::map<std::string, UserImage> images;
  for (const Slot& given : slots) {
    if (!look.textures.contains(given.name)) continue;
    Decoded file = decoded(look, given);
    for (const Slot& slot : slots) {
      if (std::optional<StoredImage> image = companion(look, slot, given, file.values))
        images[slot.name] = std::move(*image);
    }
    images[given.name] = prepared(look, given, std::move(file), threads);
  }
  return images;
}

StoredImage in_slots_form(const Slot& slot, const StoredImage& image, int threads) {
  const bool wants_strip = slot.is_cube && !slot.wants_sphere_map();
  return wants_strip && !is_cube_strip(image)
             ? equirect_to_cube_strip(image, slot.options.kind, threads)
             : image;
}

Mesh user_ribbon(const Look& look) {
  Mesh ribbon = load_mesh(look.mesh);
  const std::string wanted = join(named_forms(look, "mesh"), "");
  if (wanted == "as_is") return ribbon;
  const auto tell = [&](const std::string& what, const std::string& others) {
    tell_once(in_quotes(look.mesh) + what + "; to change that, add " +
              read_option(look, "mesh", others));
  };
  if (has_no_width_in_uv(ribbon)) {
    tell(" has the same v everywhere, at the texture's edge, so it takes the texture's middle",
         "as_is");
    for (MeshVertex& vertex : ribbon.vertices) vertex.uv.y = 0.5f;
  }
  if (wanted.empty() && is_ready_ribbon(ribbon)) return ribbon;
  const bool is_along_v = wanted.empty() ? runs_along_v(ribbon) : wanted == "fit_along_v";
  if (wanted.empty()) {
    tell(std::string(" is not a ribbon of about unit size with both ends at the origin, so it is "
                     "fitted between the origin and the target, along its ") +
             (is_along_v ? "v" : "u"),
         is_along_v ? "as_is|fit" : "as_is|fit_along_v");
  }
  if (is_along_v) {
    for (MeshVertex& vertex : ribbon.vertices) std::swap(vertex.uv.x, vertex.uv.y);
  }
  return within("cannot use " + in_quotes(look.mesh), [&] { return fitted_ribbon(ribbon); });
}

}  // namespace whorl::tool
