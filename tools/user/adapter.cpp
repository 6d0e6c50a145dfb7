#include "user/adapter.hpp"

#include "support/error.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

using Base = Type::Base;

std::string argument_for(const EffectShape& shape, const Declaration& function,
                         const Variable& parameter) {
  const Type& type = parameter.type;
  const bool is_frame = &function == shape.frame;
  if (parameter.passing != Passing::reference) {
    if (type.is(Base::texture) && !is_frame) return "slot_" + parameter.name;
    if (type.per_pixel && !is_frame) return &function == shape.picture ? "uv" : "point";
    if (type.named && type.named == shape.params) return "params";
    if (is_named(type, "whorl::Canvas")) return "canvas";
    if (shape.frame && !is_frame && type.same_as(shape.frame->type)) return "frame.own";
    if (type.is(Base::real) && type.size == 1 &&
        (is_frame || parameter.name == "seconds" || parameter.name == "time"))
      return is_frame ? "seconds" : "frame.seconds";
  }
  throw InputError(function.file + ": nothing can give " + in_quotes(parameter.name) + " to " +
                   in_quotes(function.name) +
                   (type.is(Base::structure) && !shape.frame
                        ? "; call the function that makes it " + shape.name + "_frame"
                        : "; make it a member of the parameters' struct, or of what " + shape.name +
                              "_frame returns"));
}

std::string call_of(const EffectShape& shape, const Declaration& function) {
  std::vector<std::string> arguments;
  for (const Variable& parameter : function.variables) {
    if (parameter.value && !parameter.type.per_pixel && parameter.type.is_number()) break;
    arguments.push_back(argument_for(shape, function, parameter));
  }
  return "::" + function.qualified_name + "(" + join(arguments, ", ") + ")";
}

std::string spelled_in_full(Type type) {
  type.is_time = false;
  if (!type.named) return cpp_name(type);
  return "::" + type.named->qualified_name + (type.named->is_template ? "<float>" : "");
}

/// Declares `material`. A normal that was left at its default is the sphere's own.
std::string material_statement(const EffectShape& shape) {
  return "Material<T> material = " + call_of(shape, *shape.material) + ";" +
         (shape.is_on_sphere() ? "material.normal = select(material.normal.z == 1.0f, "
                                 "normalize(point.direction), material.normal);"
                               : "");
}

/// An effect without a picture gets that of its material: from above, or as a globe.
std::string picture_body(const EffectShape& shape) {
  if (shape.picture) {
    const std::string color = call_of(shape, *shape.picture);
    return "return " + (shape.picture->type.size == 3 ? "Vec4<T>(" + color + ", 1.0f)" : color) +
           ";";
  }
  const std::string material = material_statement(shape);
  if (shape.is_on_sphere()) {
    return "const GlobePoint<T> here = globe_point(frame.globe, frame.turn, canvas, uv);"
           "const SpherePoint<T> point = globe_footprint(frame.globe, frame.turn, canvas, here);" +
           material +
           "return light_globe(frame.globe, here, material.albedo, material.normal, "
           "material.emission);";
  }
  return "const UvPoint<T> point = UvPoint<T>{canvas_offset(canvas, uv, Vec2<float>(0.5f)) + 0.5f,"
         "Vec2<T>(canvas.pixel, 0.0f), Vec2<T>(0.0f, canvas.pixel)};" +
         material +
         "return light_material(Daylight(), material, Vec3<T>(material.normal.x, material.normal.z,"
         "material.normal.y), Vec3<T>(0.0f, 1.0f, 0.0f));";
}

/// An effect without a material shows its picture as a glowing sheet.
std::string material_body(const EffectShape& shape, const std::string& textures) {
  const std::string canvas = "const Canvas canvas = canvas_of(Vec2<float>(512.0f));";
  if (shape.material) return canvas + material_statement(shape) + "return material;";
  return canvas + "const Vec4<T> color = picture(params, frame, " + textures +
         "canvas, point.uv); return glowing_ring(color, Vec3<T>(0.0f));";
}

}  // namespace

std::string adapter_scope(const EffectShape& shape) {
  return "whorl::detail::" + shape.name + "_adapter";
}

std::string adapter_source(const EffectShape& shape) {
  std::string declared;
  std::string passed;
  for (const std::string& texture : shape.textures) {
    declared += "Texture slot_" + texture + ", ";
    passed += "slot_" + texture + ", ";
  }
  const std::string head = "(Params params, Frame frame, " + declared;
  return "namespace " + adapter_scope(shape) + " {\n" +
         (shape.params ? "using Params = ::" + shape.params->qualified_name + ";\n"
                       : "struct Params { int unused = 0; };\n") +
         "struct Frame { float seconds = 0.0f; " +
         (shape.frame ? spelled_in_full(shape.frame->type) + " own; " : "") +
         (shape.is_on_sphere()
              ? "Globe globe = airless_globe(); GlobeFrame turn = globe_frame(globe, 0.0f); "
              : "") +
         "};\n"
         "template <class Time> Frame picture_frame(Params params, Canvas canvas, Time seconds) {"
         "Frame frame; frame.seconds = float(seconds);" +
         (shape.frame ? "frame.own = " + call_of(shape, *shape.frame) + ";" : "") +
         "return frame; }\n"
         "template <class T> Vec4<T> picture" +
         head + "Canvas canvas, Vec2<T> uv) {" + picture_body(shape) +
         "}\n"
         "template <class T> Material<T> picture_material" +
         head + (shape.is_on_sphere() ? "SpherePoint" : "UvPoint") + "<T> point) {" +
         material_body(shape, passed) + "}\n}\n";
}

}  // namespace whorl::tool
