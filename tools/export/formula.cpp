#include "export/formula.hpp"

#include <algorithm>

#include "support/error.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

/// Writes calls out in place. A struct stands as its path from the parameters.
struct FormulaPrinter {
  using Kind = Expression::Kind;
  using Locals = std::map<std::string, std::string>;

  const Effect& effect;
  const ScriptSpellings& spellings;

  std::string spell(const std::string& key, const std::vector<std::string>& operands) const {
    if (!spellings.contains(key)) fail();
    std::string text = spellings.at(key);
    for (std::size_t i = 0; i < operands.size(); ++i)
      text = replace_all(text, "$" + std::to_string(i), operands[i]);
    return text;
  }

  std::string call(const Declaration& function, const std::vector<std::string>& arguments) const {
    Locals locals;
    for (std::size_t i = 0; i < arguments.size(); ++i)
      locals[function.variables[i].name] = arguments[i];
    for (const Statement& statement : function.body.children) {
      if (statement.kind == Statement::Kind::give_back) return print(*statement.value, locals);
      if (!statement.variable.is_const) break;
      locals[statement.variable.name] = print(*statement.variable.value, locals);
    }
    fail();
  }

  [[noreturn]] void fail() const {
    throw InputError(effect.called.arrival->place() +
                     ": an engine's script works the arrival out, so write it as one formula of "
                     "parameters, operators, min, max, abs and saturate");
  }

  std::string print(const Expression& expression, const Locals& locals) const {
    std::vector<std::string> operands;
    for (const Expression& operand : expression.operands)
      operands.push_back(print(operand, locals));
    const std::string& text = expression.text;
    switch (expression.kind) {
      case Kind::literal:
        return text;
      case Kind::variable:
        return locals.at(text);
      case Kind::global:
        return print(*expression.target->variables[0].value, {});
      case Kind::member: {
        const std::string path = operands[0] + "." + text;
        const auto param = std::ranges::find(effect.params, path, &Param::path);
        return param == effect.params.end() ? path : spell("parameter", {param->name});
      }
      case Kind::binary:
        return "(" + operands[0] + " " + text + " " + operands[1] + ")";
      case Kind::choice:
        return spell("choice", operands);
      case Kind::primitive:
        return spell(text, operands);
      case Kind::call:
        return call(*expression.target, operands);
      case Kind::group:
      case Kind::construct:
        return operands[0];
      default:
        fail();
    }
  }
};

}  // namespace

std::string script_formula(const ExportedEffect& exported, const std::string& role,
                           const ScriptSpellings& spellings) {
  return FormulaPrinter{exported.effect(), spellings}.call(*exported.entry(role).function, {""});
}

}  // namespace whorl::tool
