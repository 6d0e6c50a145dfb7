#include "catalogue/interpreted.hpp"

#include "catalogue/assets.hpp"

namespace whorl::tool {

Values frame_values(const Effect& effect, const Declaration& frame, const Words& params,
                    Canvas canvas, double seconds) {
  Values arguments;
  for (const Variable& parameter : frame.variables) {
    const Values value = parameter.type.named == effect.called.params ? values_of(effect, params)
                         : parameter.type.named
                             ? Values{canvas.extent.x, canvas.extent.y, canvas.pixel}
                             : Values{seconds};
    arguments.insert(arguments.end(), value.begin(), value.end());
  }
  return Interpreter().call(frame, arguments);
}

void probe_effect(const Effect& effect, const Words& params, double seconds,
                  const MeshVertex& vertex, int instance, Interpreter& interpreter) {
  const auto& [position, uv, extra] = vertex;
  Values arguments = values_of(effect, params);
  arguments.insert(arguments.end(),
                   {1.0, 1.0, 1.0 / 512.0, seconds, static_cast<double>(instance), position.x,
                    position.y, position.z, uv.x, uv.y, extra.x, extra.y, extra.z});
  interpreter.call(*effect.program->lookup("whorl::detail::" + effect.name + "_probe"), arguments);
}

Mesh probed_mesh(const Effect& effect) {
  for (const Pass& pass : effect.solid.passes) {
    if (pass.draws_events) return pass_meshes(effect, pass).begin()->second;
  }
  return effect.is(EffectKind::sky) ? sphere_mesh(8, 0.5) : sphere_mesh(8);
}

}  // namespace whorl::tool
