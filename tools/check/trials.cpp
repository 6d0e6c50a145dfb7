#include "check/trials.hpp"

#include <random>

#include "catalogue/interpreted.hpp"
#include "check/cpu.hpp"
#include "check/pictures.hpp"

namespace whorl::tool {
namespace {

constexpr std::size_t most_calls = 256;
constexpr int pixels_per_moment = 48;

double unit_draw(std::mt19937& random) { return static_cast<double>(random() >> 8u) / 16777216.0; }

/// Each preset at two moments. The first pixel is the very middle, where a polar form is singular.
void draw_some_pixels(const Effect& effect, Interpreter& interpreter, std::mt19937& random) {
  const Mesh mesh = probed_mesh(effect);
  for (const Preset& preset : effect.presets) {
    for (const double seconds : {0.4, 7.3}) {
      for (int i = 0; i < pixels_per_moment; ++i) {
        MeshVertex vertex = mesh.vertices[random() % mesh.vertices.size()];
        const Vec3<float> draw{unit_draw(random), unit_draw(random), unit_draw(random)};
        if (!effect.is(EffectKind::events)) {
          vertex.position = normalize(vertex.position + 0.2f * draw);
          vertex.uv = i == 0 ? Vec2<float>(0.5f) : Vec2<float>(draw);
        }
        probe_effect(effect, preset.params, seconds, vertex, i % 3, interpreter);
      }
    }
  }
  // A vertex that is NaN leaves no mark in a picture.
  if (!effect.is(EffectKind::events)) return;
  for (const auto& [flag, params] : extreme_looks(effect)) {
    for (int i = 0; i < 6; ++i) {
      const std::size_t vertex = i == 0   ? 0
                                 : i == 1 ? mesh.vertices.size() - 1
                                          : random() % mesh.vertices.size();
      probe_effect(effect, params, 0.4, mesh.vertices[vertex], i % 3, interpreter);
    }
  }
}

double random_value(const Type& type, std::mt19937& random) {
  if (type.named)
    return std::stod(type.named->variables[random() % type.named->variables.size()].value->text);
  if (type.is_whole()) return static_cast<double>(1 + random() % 5);
  return type.is(Type::Base::boolean) ? static_cast<double>(random() % 2)
                                      : 4.0 * unit_draw(random) - 2.0;
}

Values random_arguments(const Declaration& function, Interpreter& interpreter,
                        std::mt19937& random) {
  Values arguments;
  for (const Variable& parameter : function.variables) {
    const Values defaults = interpreter.defaults(parameter.type);
    auto fallback = defaults.begin();
    for (const Leaf& leaf : components_of(parameter.type)) {
      arguments.push_back(leaf.member && leaf.member->value ? *fallback
                                                            : random_value(leaf.type, random));
      ++fallback;
    }
  }
  return arguments;
}

void round_to_floats(const Declaration& function, Values& call) {
  auto value = call.begin();
  for (const Variable& parameter : function.variables) {
    for (const Leaf& leaf : components_of(parameter.type)) {
      if (!leaf.type.is_whole()) *value = static_cast<float>(*value);
      ++value;
    }
  }
}

}  // namespace

std::map<const Declaration*, Trials> choose_trials(const Header& header, Texture texture) {
  const std::vector<const Declaration*> functions = own_functions(header);
  std::map<const Declaration*, Trials> trials;
  for (const Declaration* function : functions) trials[function];
  std::mt19937 random(1);
  Interpreter interpreter;
  interpreter.texture = texture;

  // Every call is as likely to be kept as any other, but the first that gives NaN always is.
  std::map<const Declaration*, std::size_t> seen;
  std::map<const Declaration*, Values> not_finite;
  interpreter.observer = [&](const Declaration& function, const Values& arguments,
                             const Values& results) {
    if (!trials.contains(&function) || !all_finite(arguments)) return;
    if (!all_finite(results)) not_finite.try_emplace(&function, arguments);
    std::vector<Values>& calls = trials[&function].calls;
    if (++seen[&function] <= most_calls) return calls.push_back(arguments);
    if (const std::size_t place = random() % seen[&function]; place < most_calls)
      calls[place] = arguments;
  };
  for (const Effect& effect : header.effects) draw_some_pixels(effect, interpreter, random);
  interpreter.observer = nullptr;

  for (const Declaration* function : functions) {
    Trials& own = trials[function];
    if (not_finite.contains(function)) own.calls.push_back(not_finite[function]);
    own.are_from_effect = !own.calls.empty();
    while (!own.are_from_effect && own.calls.size() < most_calls / 4) {
      own.calls.push_back(random_arguments(*function, interpreter, random));
      // It throws where the compiled function would hang or crash.
      interpreter.call(*function, own.calls.back());
    }
    for (Values& call : own.calls) round_to_floats(*function, call);
  }
  return trials;
}

}  // namespace whorl::tool
