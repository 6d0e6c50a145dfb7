#include "emit/hoisting.hpp"

#include <algorithm>

#include "emit/rewriting.hpp"
#include "emit/sequencing.hpp"

namespace whorl::tool {
namespace {

using Kind = Expression::Kind;
using Statements = std::vector<Statement>;

bool is_assignment(const Expression& node) {
  return node.kind != Kind::call && !node.operands.empty() && changes_operand(node, 0);
}

/// Whether the statement after this one can never run.
bool always_leaves(const Statement& statement) {
  if (statement.kind == Statement::Kind::block)
    return std::ranges::any_of(statement.children, always_leaves);
  if (statement.kind == Statement::Kind::branch)
    return statement.children.size() == 2 && std::ranges::all_of(statement.children, always_leaves);
  return statement.kind == Statement::Kind::give_back || statement.kind == Statement::Kind::jump;
}

class Hoister {
 public:
  /// The body of a function, a branch or a loop.
  void rewrite_body(Statement& body) {
    const bool is_block = body.kind == Statement::Kind::block;
    Statements list;
    for (Statement& child : is_block ? std::move(body.children) : Statements{body}) {
      rewrite(std::move(child), list);
      if (!list.empty() && always_leaves(list.back())) break;
    }
    if (is_block) {
      body.children = std::move(list);
    } else {
      body =
          list.size() == 1 && list[0].kind != Statement::Kind::variable ? list[0] : block_of(list);
    }
  }

 private:
  /// Adds what stands for `statement` to the list.
  void rewrite(Statement statement, Statements& into) {
    if (statement.kind == Statement::Kind::loop) return rewrite_loop(std::move(statement), into);
    if (statement.kind == Statement::Kind::block) {
      rewrite_body(statement);
    } else if (statement.kind == Statement::Kind::expression) {
      Expression whole = ungrouped(*statement.value);
      const bool stays = is_assignment(whole) || (whole.kind == Kind::call && !changes_part(whole));
      stays ? hoist_operands(whole, into) : hoist(whole, into);
      if (!stays) return;
      statement.value = std::move(whole);
    } else {
      if (statement.value) hoist(*statement.value, into);
      if (statement.variable.value) hoist(*statement.variable.value, into);
      for (Statement& child : statement.children) rewrite_body(child);
    }
    into.push_back(std::move(statement));
  }

  /// A condition or a step that takes several statements moves to the top of the body.
  void rewrite_loop(Statement loop, Statements& into) {
    if (!is_nothing(loop.children[0])) hoist(*loop.children[0].variable.value, into);
    Statements steps;
    rewrite(loop.children[1], steps);
    Statements tests;
    hoist(*loop.value, tests);
    rewrite_body(loop.children[2]);
    if (steps.size() == 1 && tests.empty() &&
        (steps[0].kind == Statement::Kind::expression || is_nothing(steps[0]))) {
      loop.children[1] = steps[0];
      return into.push_back(std::move(loop));
    }
    const Type boolean{Type::Base::boolean};
    const Expression has_run = temporary(boolean, "has_run");
    into.push_back(declaration_of(has_run, truth_of(false)));
    tests.insert(tests.begin(), branch_of(has_run, block_of(steps)));
    tests.push_back(branch_of({Kind::prefix, boolean, "!", {*loop.value}}, leave_loop()));
    tests.push_back(loop.children[2]);
    loop.value = truth_of(true);
    loop.children[1] = assignment_of(has_run, truth_of(true));
    loop.children[2] = block_of(tests);
    into.push_back(std::move(loop));
  }

  static bool changes_part(const Expression& call) {
    for (std::size_t i = 0; i < call.operands.size(); ++i) {
      if (changes_operand(call, i) && call.operands[i].kind != Kind::variable) return true;
    }
    return false;
  }

  void hoist_operands(Expression& node, Statements& into) {
    for (Expression& operand : node.operands) hoist(operand, into);
  }

  /// Adds the node's changes to the list, and leaves its value in its place.
  void hoist(Expression& node, Statements& into) {
    if (!node.changes) return;
    hoist_operands(node, into);
    if (is_assignment(node)) {
      Expression value = node.operands[0];
      if (node.kind == Kind::postfix) value = kept(value, "before", into);
      into.push_back(evaluation_of(node));
      node = std::move(value);
    } else if (node.kind == Kind::call && node.changes) {
      hoist_call(node, into);
    }
  }

  /// A part of a variable is copied in and out.
  void hoist_call(Expression& call, Statements& into) {
    Statements after;
    bool changes = false;
    for (std::size_t i = 0; i < call.operands.size(); ++i) {
      changes = changes || changes_operand(call, i);
      Expression& argument = call.operands[i];
      if (!changes_operand(call, i) || argument.kind == Kind::variable) continue;
      const Expression part = kept(argument, "part", into);
      after.push_back(assignment_of(argument, part));
      argument = part;
    }
    if (!changes) return;
    if (call.type.is(Type::Base::none)) {
      into.push_back(evaluation_of(call));
    } else {
      call = kept(call, "value", into);
    }
    into.insert(into.end(), after.begin(), after.end());
  }

  Expression temporary(const Type& type, const std::string& name) {
    return new_variable(type, name + "#" + std::to_string(++count_));
  }

  Expression kept(const Expression& value, const std::string& name, Statements& into) {
    Expression variable = temporary(value.type, name);
    into.push_back(declaration_of(variable, value));
    return variable;
  }

  int count_ = 0;
};

}  // namespace

void hoist_changes(Statement& body) { Hoister().rewrite_body(body); }

}  // namespace whorl::tool
