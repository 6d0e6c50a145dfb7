#include "user/interpreted.hpp"

#include "catalogue/describe.hpp"

namespace whorl::tool {

Values shared_arguments(const Effect& effect, const Words& params, double seconds,
                        Interpreter& interpreter) {
  const Declaration& frame =
      *effect.program().frame_function_of(effect.program().find(effect.passes[0].pixel));
  // The adapter of an effect with no parameters has a struct of one member.
  Values shared = params.empty() ? Values(1) : values_of(effect, params);
  Values arguments = shared;
  arguments.insert(arguments.end(), {1.0, 1.0, interpreted_pixel, seconds});
  for (const double value : interpreter.call(frame, arguments)) shared.push_back(value);
  return shared;
}

void interpret_picture(const Effect& effect, Values shared, Vec2<double> uv,
                       Interpreter& interpreter) {
  shared.insert(shared.end(), {1.0, 1.0, interpreted_pixel, uv.x, uv.y});
  interpreter.call(effect.program().find(effect.passes[0].pixel), shared);
}

}  // namespace whorl::tool
