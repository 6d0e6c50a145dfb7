// Loops and switches. The tree has one kind of loop, and a switch becomes a chain of branches.
#include "emit/parser.hpp"
#include "emit/rewriting.hpp"

namespace whorl::tool {
namespace {

Statement loop_of(Statement start, Expression condition, Statement step, Statement body) {
  Statement loop = evaluation_of(std::move(condition));
  loop.kind = Statement::Kind::loop;
  loop.children = {std::move(start), std::move(step), std::move(body)};
  return loop;
}

/// Removes the `break` that ends a case, and says whether the case ends so, or by another jump.
bool close_case(Statement& body) {
  if (body.kind != Statement::Kind::block)
    return always_returns(body) || body.kind == Statement::Kind::jump;
  if (body.children.empty()) return false;
  const Statement& last = body.children.back();
  if (last.kind != Statement::Kind::jump || last.text != "break")
    return close_case(body.children.back());
  body.children.pop_back();
  return true;
}

}  // namespace

Statement Parser::parse_for() {
  expect("(");
  scopes_.blocks.emplace_back();
  std::vector<Statement> starts;
  if (!sees(";") && !try_locals(starts, true)) starts.push_back(evaluation_of(parse_expression()));
  if (sees(":"))
    fail(peek(), "a shader has no loop over a range; write 'for (int i = 0; i < count; ++i)'");
  expect(";");
  ++loop_depth_;
  Expression condition = sees(";") ? truth_of(true) : parse_condition();
  expect(";");
  Statement step = sees(")") ? Statement() : evaluation_of(parse_expression());
  if (sees(",")) fail(peek(), "a loop has one step; move the others into its body");
  expect(")");
  Statement loop = loop_of({}, std::move(condition), std::move(step),
                           sees("{") ? parse_statements() : parse_body());
  --loop_depth_;
  scopes_.blocks.pop_back();

  // Any start but one counter goes before the loop.
  if (starts.size() == 1 && starts[0].variable.value) loop.children[0] = std::move(starts[0]);
  if (starts.empty() || !is_nothing(loop.children[0])) return loop;
  starts.push_back(std::move(loop));
  return block_of(std::move(starts));
}

Statement Parser::parse_while() {
  expect("(");
  ++loop_depth_;
  Expression condition = parse_condition();
  expect(")");
  Statement body = parse_body();
  --loop_depth_;
  return loop_of({}, std::move(condition), {}, std::move(body));
}

Statement Parser::parse_do() {
  const Expression goes_on = new_variable({Type::Base::boolean}, "goes_on#" + std::to_string(at_));
  ++loop_depth_;
  Statement body = parse_body();
  expect("while");
  expect("(");
  Statement step = assignment_of(goes_on, parse_condition());
  step.value->changes = true;
  --loop_depth_;
  expect(")");
  expect(";");
  return loop_of(declaration_of(goes_on, truth_of(true)), goes_on, std::move(step),
                 std::move(body));
}

Statement Parser::parse_case_body() {
  const Token& first = peek();
  scopes_.blocks.emplace_back();
  Statement body;
  while (!sees("case") && !sees("default") && !sees("}")) parse_statement(body.children);
  scopes_.blocks.pop_back();
  if (!close_case(body) && !sees("}"))
    fail(first, "this case runs on into the next; end it with 'break' or 'return'");
  if (breaks_out(body))
    fail(first, "a case may only 'break' at its end; use 'if' and 'else' before that");
  return body.children.size() == 1 && body.children[0].kind == Statement::Kind::block
             ? body.children[0]
             : body;
}

Statement Parser::parse_switch() {
  const Token& first = peek();
  expect("(");
  Expression value = parse_expression();
  expect(")");
  if (!value.type.is_whole() && !value.type.is(Type::Base::enumeration))
    fail(first, "a 'switch' takes an int or an enum class; write a chain of 'if'");
  const bool is_named = value.kind == Expression::Kind::variable;
  const Expression chosen =
      is_named ? value : new_variable(value.type, "chosen#" + std::to_string(at_));

  std::vector<Statement> branches;
  std::optional<Statement> chain;
  ++switch_depth_;
  for (expect("{"); !accept("}");) {
    if (!sees("case") && !sees("default")) fail_expected("'case' or 'default'");
    if (branches.size() == 64) fail(peek(), "this 'switch' has too many cases; use an array");
    std::optional<Expression> condition;
    bool is_default = false;
    while (sees("case") || sees("default")) {
      const Token& label = take();
      is_default = is_default || label.text == "default";
      if (label.text == "case") {
        condition = at(label, [&] {
          Expression equal = make_binary("==", chosen, parse_expression(3));
          return condition ? make_binary("||", *condition, std::move(equal)) : equal;
        });
      }
      expect(":");
    }
    if (is_default) {
      chain = parse_case_body();
    } else {
      branches.push_back(branch_of(make_branch_condition(first, *condition), parse_case_body()));
    }
  }
  --switch_depth_;
  for (auto branch = branches.rbegin(); branch != branches.rend(); ++branch) {
    if (chain) branch->children.push_back(std::move(*chain));
    chain = std::move(*branch);
  }
  if (is_named) return chain.value_or(Statement());
  return block_of({declaration_of(chosen, std::move(value)), chain.value_or(Statement())});
}

}  // namespace whorl::tool
