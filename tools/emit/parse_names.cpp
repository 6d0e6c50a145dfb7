// A name in an expression: a variable, a constant, or the one function that C++ would call.
#include <algorithm>

#include "emit/habits.hpp"
#include "emit/parser.hpp"
#include "emit/ranges.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

std::string last_part(const std::string& name) { return name.substr(name.rfind(':') + 1); }

/// Whether argument-dependent lookup adds Whorl's functions, on some back end.
bool reaches_whorl(const Expression& operand) {
  const Type& type = operand.type;
  return type.per_pixel || type.is(Type::Base::texture) ||
         (type.named && type.named->qualified_name == "whorl::" + type.named->name);
}

/// C's `pow` is the better match where both arguments have one type that it is declared for. It
/// agrees with Whorl's except for a negative base.
bool may_part_from_libm(const Operands& operands, bool has_float_libm) {
  if (operands.size() != 2 || range_of(operands[0]).low >= 0.0) return false;
  const auto none_is = [&](Precision precision) {
    return std::ranges::all_of(operands, [&](const Expression& operand) {
      return operand.type.is(Type::Base::real) && operand.type.size == 1 &&
             operand.type.precision != precision;
    });
  };
  return none_is(Precision::single) || (has_float_libm && none_is(Precision::twice));
}

}  // namespace

Expression Parser::parse_name() {
  const Token& where = peek();
  const std::string name = parse_qualified_name();
  if (std::ranges::count(being_declared_, name) > 0)
    fail(where, in_quotes(name) + " here is the variable that is being declared; rename that one");
  if (const Local* local = scopes_.find_local(name)) {
    const Variable& variable = local->variable;
    Expression use = make_node(Expression::Kind::variable, variable.type, variable.name, {});
    use.is_const = variable.is_const;
    const bool is_as_declared =
        local->loop_depth == loop_depth_ && !changed_.contains(variable.name);
    if (variable.is_const || is_as_declared) use.range = local->range;
    use.is_unset = local->starts_unset && is_as_declared;
    return use;
  }
  outer_names_.insert(name);
  const Meanings meanings = scopes_.find(name);
  if (meanings.names.empty()) fail_unknown_name(where, name);
  const auto is_function = [&](const std::string& qualified) {
    const Declaration* found = program_.lookup(qualified);
    return found ? found->kind == Declaration::Kind::function
                 : qualified == "whorl::" + last_part(qualified) &&
                       is_primitive(last_part(qualified));
  };
  for (const std::string& qualified : meanings.names) {
    if (qualified.starts_with("std::") || qualified.starts_with("glm::"))
      fail_unknown_name(where, qualified);
  }
  if (std::ranges::all_of(meanings.names, is_function)) return parse_call(where, name, meanings);
  require_one(where, name, meanings.names);

  const std::string& qualified = meanings.names[0];
  const Declaration* target = program_.lookup(qualified);
  if (target && target->kind == Declaration::Kind::constant)
    return Expression{Expression::Kind::global, target->variables[0].type, "", {}, target};
  const Declaration* owner = program_.lookup(qualified.substr(0, qualified.rfind("::")));
  if (!owner || owner->kind != Declaration::Kind::enumeration)
    fail(where, in_quotes(name) + " is not a value; name something in it");
  return Expression{Expression::Kind::global, type_of(*owner), last_part(qualified), {}, owner};
}

void Parser::require_one(const Token& where, const std::string& name,
                         const std::vector<std::string>& meanings) const {
  if (meanings.size() < 2) return;
  std::vector<std::string> spellings;
  for (const std::string& qualified : meanings)
    spellings.push_back(qualified == last_part(qualified) ? "::" + qualified : qualified);
  fail(where,
       in_quotes(name) + " has more than one meaning here; write " + join(spellings, " or "));
}

Expression Parser::parse_call(const Token& where, const std::string& name,
                              const Meanings& meanings) {
  const std::optional<Type> value_type =
      sees("<") ? std::optional(parse_type_argument()) : std::nullopt;
  if (!sees("(")) fail(where, in_quotes(name) + " is a function; call it, or rename your variable");
  std::vector<std::string> candidates = meanings.names;
  std::stable_partition(candidates.begin(), candidates.end(), [&](const std::string& qualified) {
    const Declaration* function = program_.lookup(qualified);
    return function && !function->file.starts_with("whorl/");
  });
  const Declaration* first = program_.lookup(candidates[0]);
  std::vector<Type> expected;
  for (std::size_t i = 0; first && i < first->variables.size(); ++i)
    expected.push_back(first->variables[i].type);
  const Operands operands = parse_arguments(expected);

  const auto call = [&](const std::string& qualified) {
    const Declaration* function = program_.lookup(qualified);
    if (qualified == "whorl::smoothstep" && !value_type && operands.size() == 3 &&
        std::ranges::any_of(operands, [](const Expression& e) { return e.type.is_vector(); }))
      return make_vector_smoothstep(operands);
    if (qualified == "whorl::smoothstep" && !value_type && operands.size() == 3 &&
        operands[2].type.is(Type::Base::real) &&
        (operands[0].type.per_pixel || operands[1].type.per_pixel)) {
      // On lanes, ends that differ from pixel to pixel widen the third argument.
      Operands widened = operands;
      widened[2].type.per_pixel = true;
      return make_call(*function, value_type, std::move(widened));
    }
    return function ? make_call(*function, value_type, operands)
                    : make_primitive(last_part(qualified), operands);
  };
  const auto fits = [&](const std::string& qualified) {
    try {
      call(qualified);
      return true;
    } catch (const TypeError&) {
      return false;
    }
  };
  if (candidates.size() > 1 && std::ranges::any_of(candidates, fits))
    std::erase_if(candidates, [&](const std::string& qualified) { return !fits(qualified); });
  Expression result = at(where, [&] { return call(candidates[0]); });

  // On lanes the arguments are Whorl's types, which brings its functions in beside the user's.
  const std::string rival = "whorl::" + name;
  const Declaration* rival_function = program_.lookup(rival);
  if (name == last_part(name) && std::ranges::count(candidates, rival) == 0 &&
      std::ranges::any_of(operands, reaches_whorl) &&
      (rival_function ? rival_function->kind == Declaration::Kind::function
                      : is_primitive(name) && !is_vocabulary(name)) &&
      fits(rival))
    candidates.push_back(rival);
  if (candidates.size() == 2 && candidates[1] == rival && result.target && !value_type &&
      takes_exactly(*result.target, operands)) {
    // Of two exact matches the more specialised wins. Most primitives take any type for each
    // argument.
    const bool ties = rival_function || (operands.size() == 1 && operands[0].type.is_number() &&
                                         !is_vocabulary(name));
    if (!result.target->is_template || !ties) candidates.pop_back();
  }
  require_one(where, name, candidates);

  if (candidates[0] == "whorl::pow" && meanings.is_global &&
      may_part_from_libm(operands, surroundings_.has_float_libm)) {
    fail(
        where,
        "on some back ends this is C's 'pow', which differs for a negative base; write whorl::pow");
  }
  const bool is_on_t =
      result.type.per_pixel ||
      std::ranges::any_of(operands, [](const Expression& e) { return e.type.per_pixel; });
  if (result.target && is_on_t && scalar_only_.empty()) scalar_only_ = result.target->scalar_only;
  note_changes(result);
  return result;
}

void Parser::fail_unknown_name(const Token& where, const std::string& name) const {
  const std::string last = last_part(name);
  std::vector<std::string> known = primitive_names();
  for (const Declaration& declaration : program_.declarations) {
    if (!declaration.is_internal()) known.push_back(declaration.name);
  }
  const bool is_foreign = name.starts_with("std::") || name.starts_with("glm::");
  const std::string problem =
      in_quotes(name) +
      (is_foreign ? " does not run on lanes or in shaders; " : " is outside the portable subset; ");
  if (is_foreign && std::ranges::count(known, last) > 0)
    fail(where, problem + "write whorl::" + last);
  if (!habit_remedy(last).empty()) fail(where, problem + habit_remedy(last));
  if (last.ends_with('f') && is_primitive(last.substr(0, last.size() - 1)))
    fail(where, problem + "write " + last.substr(0, last.size() - 1));
  if (is_foreign) fail(where, problem + "build it from Whorl's primitives");
  for (auto it = program_.declarations.rbegin(); it != program_.declarations.rend(); ++it) {
    if (it->name == last && !it->is_internal())
      fail(where, in_quotes(name) + " is not in scope here; write " + it->qualified_name);
  }
  for (const Block& block : scopes_.blocks) {
    for (const auto& [local, variable] : block.locals) known.push_back(local);
  }
  const std::string nearest = nearest_name(last, known, 1 + last.size() / 5);
  fail(where, "unknown name " + in_quotes(name) + "; " +
                  (nearest.empty()
                       ? "define it above its use (a function cannot call itself)"
                       : "did you mean '" + nearest +
                             "'? (define a name above its use; a function cannot call itself)"));
}

}  // namespace whorl::tool
