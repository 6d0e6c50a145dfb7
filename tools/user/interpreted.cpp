#include "user/interpreted.hpp"

namespace whorl::tool {

Values shared_arguments(const Effect& effect, const Words& params, double seconds,
                        Interpreter& interpreter) {
  const Declaration& frame =
      *effect.program().frame_function_of(effect.program().find(effect.passes[0].pixel));
  Values shared = interpreter.defaults(frame.variables[0].type);
  for (const Param& param : effect.params) {
    for (std::size_t i = 0; i < param.size; ++i) {
      const double value = read_param(params, param, i);
      shared[param.offset + i] =
          param.choices.empty() ? value : param.choice_values[static_cast<std::size_t>(value)];
    }
  }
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
