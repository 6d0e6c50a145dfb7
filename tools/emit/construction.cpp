// Conversions, and the constructors of numbers, vectors, matrices, arrays and structs.
#include <algorithm>

#include "emit/typing.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

using Base = Type::Base;
using Kind = Expression::Kind;

Expression cast(Expression value, const Type& to) {
  const bool is_decimal = value.kind == Kind::literal && value.type.is(Base::integer) &&
                          (value.text == "0" || !value.text.starts_with('0'));
  if (value.type.same_as(to)) {
    value.type = to;
    return value;
  }
  if (is_decimal && to.is(Base::real)) return make_node(Kind::literal, to, value.text + ".0", {});
  if (is_decimal && to.is(Base::unsigned_integer))
    return make_node(Kind::literal, to, value.text + "u", {});
  if (value.kind == Kind::prefix && value.text == "-" && to.is(Base::real) &&
      value.type.is(Base::integer) && value.operands[0].kind == Kind::literal) {
    return make_node(Kind::prefix, to, "-", list_of(cast(std::move(value.operands[0]), to)));
  }
  return make_node(Kind::construct, to, "", list_of(std::move(value)));
}

/// What `float` and `unsigned` allow, and the types of lanes do not.
void check_lane_conversion(const Type& from, const Type& to, bool is_explicit) {
  if (!to.per_pixel || from.base == to.base) return;
  if (to.is(Base::unsigned_integer) && from.is(Base::real) && (from.per_pixel || !is_explicit))
    throw TypeError("write to_uint(x) to make a 'Uint<T>' of a real number");
  if (to.is(Base::unsigned_integer) && from.is(Base::boolean) && from.per_pixel && !is_explicit)
    throw TypeError("write Uint<T>(...) around this condition");
  if (to.is(Base::boolean)) throw TypeError("a 'Mask<T>' comes from a comparison; write 'x != 0'");
  if (from.is(Base::enumeration)) throw TypeError("write int(...) around this enumeration first");
}

[[noreturn]] void fail_per_pixel(const Type& from, const Type& to) {
  Type on_t = to;
  on_t.per_pixel = true;
  on_t.is_color = false;
  const bool has_form = to.base != Base::integer && (!to.named || to.named->is_template);
  throw TypeError("a per-pixel '" + cpp_name(from) + "' cannot become a frame-constant '" +
                  cpp_name(to) + "'; use a type built on T" +
                  (has_form               ? ": " + cpp_name(on_t)
                   : to.is(Base::integer) ? ", with trunc(x) or floor(x) for a whole number"
                                          : ""));
}

Expression make_vector(const Type& type, Operands operands) {
  int components = 0;
  for (Expression& operand : operands) {
    operand = as_real(std::move(operand));
    components += operand.type.size;
  }
  if (operands.size() == 1 && components == type.size) return cast(std::move(operands[0]), type);
  if (operands.size() == 1 && components > type.size) {
    return make_node(Kind::member, type, std::string("xyz", static_cast<std::size_t>(type.size)),
                     std::move(operands));
  }
  if (components != 1 && components != type.size) {
    throw TypeError("give '" + cpp_name(type) + "' one number, or " + std::to_string(type.size) +
                    " components");
  }
  return make_node(Kind::construct, type, "", std::move(operands));
}

Expression make_matrix(const Type& type, Operands operands) {
  if (operands.size() == 1 && operands[0].type.same_as(type))
    return cast(std::move(operands[0]), type);
  Type column = type;
  column.base = Base::real;
  Operands columns;
  if (operands.size() == 1 && operands[0].type.is(Base::matrix)) {
    // It is cut down, or filled up with the identity.
    const int given = operands[0].type.size;
    for (int i = 0; i < type.size; ++i) {
      Operands entries;
      if (i < given) entries.push_back(make_index(operands[0], make_number(std::to_string(i))));
      for (int k = i < given ? given : 0; k < type.size; ++k)
        entries.push_back(make_number(k == i ? "1.0" : "0.0"));
      columns.push_back(make_vector(column, entries));
    }
  } else if (operands.size() == 1 && operands[0].type.is_number()) {
    for (int i = 0; i < type.size; ++i) {
      Operands entries(static_cast<std::size_t>(type.size), make_number("0.0"));
      entries[static_cast<std::size_t>(i)] = operands[0];
      columns.push_back(make_vector(column, entries));
    }
  } else if (std::ssize(operands) == type.size) {
    for (Expression& operand : operands) columns.push_back(convert(std::move(operand), column));
  } else if (std::ssize(operands) == std::ptrdiff_t{type.size} * type.size) {
    for (auto first = operands.begin(); first != operands.end(); first += type.size)
      columns.push_back(make_vector(column, Operands(first, first + type.size)));
  } else {
    throw TypeError(
        "build a matrix from its columns, from all its numbers column by column, or from one "
        "number for its diagonal");
  }
  return make_node(Kind::construct, type, "", std::move(columns));
}

Expression make_structure(const Type& type, Operands operands) {
  if (operands.empty()) return make_node(Kind::defaults, type, "", {});
  if (operands.size() == 1 && operands[0].type.same_as(type))
    return cast(convert(std::move(operands[0]), type), type);
  const std::vector<Variable>& members = type.named->variables;
  if (operands.size() > members.size())
    throw TypeError("'" + cpp_name(type) + "' has fewer members; remove a value");
  for (std::size_t i = 0; i < members.size(); ++i) {
    const Variable& member = members[i];
    if (member.type.count > 0)
      throw TypeError("declare a struct that holds an array, then assign its members");
    const Type wanted = bound(member.type, type);
    if (i < operands.size()) {
      operands[i] = convert(std::move(operands[i]), wanted);
    } else if (member.value) {
      operands.push_back(with_members(*member.value, [&](const std::string& name) {
        const auto earlier = std::ranges::find(members, name, &Variable::name) - members.begin();
        return operands[static_cast<std::size_t>(earlier)];
      }));
    } else {
      operands.push_back(make_construct(wanted, {}));
    }
  }
  return make_node(Kind::construct, type, "", std::move(operands));
}

}  // namespace

Expression convert(Expression value, const Type& to) {
  const Type& from = value.type;
  const bool converts = to.is_number() && (from.is_number() || from.is(Base::boolean));
  if (!converts && !from.same_as(to)) {
    throw TypeError("expected '" + cpp_name(to) + "' but this is '" + cpp_name(from) + "'; " +
                    (to.is_vector() && (from.is_number() || from.size > to.size)
                         ? "write " + cpp_name(to) + "(...) around it"
                         : "convert it explicitly"));
  }
  if (from.per_pixel && !to.per_pixel) fail_per_pixel(from, to);
  if (to.count > 0 && !from.same_numbers_as(to))
    throw TypeError("C++ does not convert '" + cpp_name(from) + "' to '" + cpp_name(to) +
                    "'; copy each element in a loop");
  if (to.base == Base::structure && to.named->is_template && !from.same_numbers_as(to)) {
    throw TypeError("C++ does not convert '" + cpp_name(from) + "' to '" + cpp_name(to) +
                    "'; build one from the members of the other");
  }
  check_lane_conversion(from, to, false);
  Type type = to;
  type.per_pixel = from.per_pixel;
  return cast(std::move(value), type);
}

Expression as_real(Expression value) {
  if (value.type.is_vector()) return value;
  const Type real = bound({.base = Base::real, .parameter = 0}, value.type);
  return convert(std::move(value), real);
}

Expression make_literal(const Type& type, const std::vector<double>& values) {
  Operands parts;
  Type number = type;
  number.size = 1;
  for (const double value : values) {
    std::string text = type.is_whole() ? std::to_string(static_cast<std::int64_t>(std::abs(value)))
                                       : format_number(static_cast<float>(std::abs(value)));
    if (type.is(Base::unsigned_integer)) text += "u";
    if (!type.is_whole() && text.find_first_of(".e") == std::string::npos) text += ".0";
    Expression literal = make_node(Kind::literal, number, text, {});
    parts.push_back(value < 0.0 ? make_node(Kind::prefix, number, "-", list_of(std::move(literal)))
                                : std::move(literal));
  }
  return parts.size() == 1 ? std::move(parts[0])
                           : make_node(Kind::construct, type, "", std::move(parts));
}

Expression make_construct(const Type& type, Operands operands) {
  for (const Expression& operand : operands) {
    if (operand.type.per_pixel && !type.per_pixel) fail_per_pixel(operand.type, type);
  }
  if (type.count > 0) {
    if (std::ssize(operands) > type.count)
      throw TypeError("the array has fewer elements; remove a value");
    operands.resize(static_cast<std::size_t>(type.count), make_construct(type.element(), {}));
    for (Expression& operand : operands) operand = convert(std::move(operand), type.element());
    return make_node(Kind::construct, type, "", std::move(operands));
  }
  if (type.is(Base::structure)) return make_structure(type, std::move(operands));
  if (type.is(Base::texture) || type.is(Base::none))
    throw TypeError("'" + cpp_name(type) + "' cannot be made here; take it as a parameter");
  if (operands.empty() && type.is(Base::boolean))
    return make_node(Kind::literal, type, "false", {});
  if (operands.empty()) operands.push_back(make_number("0"));
  if (type.is_vector()) return make_vector(type, std::move(operands));
  if (type.is(Base::matrix)) return make_matrix(type, std::move(operands));
  const Type& from = operands[0].type;
  if (operands.size() > 1 ||
      !(from.is_number() || from.is(Base::boolean) || from.is(Base::enumeration))) {
    throw TypeError("make '" + cpp_name(type) + "' from one number");
  }
  check_lane_conversion(from, type, true);
  return cast(std::move(operands[0]), type);
}

Expression with_members(Expression value,
                        const std::function<Expression(const std::string&)>& value_of) {
  if (value.kind == Kind::variable) return value_of(value.text);
  for (Expression& operand : value.operands) operand = with_members(std::move(operand), value_of);
  return finished(std::move(value));
}

}  // namespace whorl::tool
