#include "check/trials.hpp"

#include <random>

#include "check/cpu.hpp"
#include "user/interpreted.hpp"

namespace whorl::tool {
namespace {

constexpr std::size_t most_calls = 256;
constexpr int pixels_per_moment = 48;

double unit_draw(std::mt19937& random) { return static_cast<double>(random() >> 8u) / 16777216.0; }

/// Each preset at two moments. The first pixel is the very middle, where a polar form is singular.
void draw_some_pixels(const Effect& effect, Interpreter& interpreter, std::mt19937& random) {
  const double pixel = interpreted_pixel;
  for (const Preset& preset : effect.presets) {
    for (const double seconds : {0.4, 7.3}) {
      const Values shared = shared_arguments(effect, preset.params, seconds, interpreter);
      for (int i = 0; i < pixels_per_moment; ++i) {
        const double u = i == 0 ? 0.5 : unit_draw(random);
        const double v = i == 0 ? 0.5 : unit_draw(random);
        interpret_picture(effect, shared, {u, v}, interpreter);
        // An effect that has only one of the two draws it as the other.
        if (effect.functions.size() < 2) continue;
        Values point =
            effect.solid.is_on_sphere()
                ? Values{u - 0.5, unit_draw(random) - 0.5, v - 0.5, pixel, 0, 0, 0, 0, pixel}
                : Values{u, v, pixel, 0, 0, pixel};
        point.insert(point.begin(), shared.begin(), shared.end());
        interpreter.call(effect.program().find(effect.solid.material), point);
      }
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

std::map<const Declaration*, Trials> choose_trials(const std::string& path, Texture texture) {
  const std::vector<const Declaration*> functions = own_functions(read_header(path));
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
  for (const Effect* effect : effects_in(path)) draw_some_pixels(*effect, interpreter, random);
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
