#include "emit/hlsl_forms.hpp"

#include <algorithm>
#include <utility>

#include "emit/expression_printer.hpp"
#include "emit/rewriting.hpp"
#include "emit/sequencing.hpp"
#include "emit/typing.hpp"

namespace whorl::tool {
namespace {

using Statements = std::vector<Statement>;

Statements statements_in(Statement statement) {
  return statement.kind == Statement::Kind::block ? std::move(statement.children)
                                                  : Statements{statement};
}

/// After an early `return`, FXC warns that the result may have no value (X4000).
class SingleExit {
 public:
  explicit SingleExit(const Type& type) : result_(new_variable(type, "result")) {}

  void rewrite(Declaration& function) {
    Statements body = lowered(std::move(function.body.children), {});
    std::optional<Expression> start;
    if (needs_flag_) {
      body.insert(body.begin(), declaration_of(is_done_, truth_of(false)));
      start = {Expression::Kind::literal,
               function.type,
               "(" + type_name(find_language("hlsl"), function.type) + ")0",
               {}};
    }
    body.insert(body.begin(), declaration_of(result_, start));
    body.push_back(evaluation_of(result_));
    body.back().kind = Statement::Kind::give_back;
    function.body.children = std::move(body);
  }

 private:
  struct Place {
    bool is_in_loop = false;
    /// Statements come after it, which a return must pass over.
    bool is_followed = false;
  };

  Statements lowered(Statements list, Place place) {
    const auto first = std::ranges::find_if(list, has_return);
    if (first == list.end()) return list;
    Statements rest(first + 1, list.end());
    list.erase(first + 1, list.end());
    Statement& last = list.back();
    if (always_returns(last)) rest.clear();
    if (last.kind == Statement::Kind::give_back) {
      last.kind = Statement::Kind::expression;
      last.value = assignment_of(result_, *last.value).value;
      if (place.is_followed) list.push_back(assignment_of(is_done_, truth_of(true)));
      if (place.is_in_loop) list.push_back(leave_loop());
      return list;
    }

    const bool is_loop = last.kind == Statement::Kind::loop;
    const bool is_guard = last.kind == Statement::Kind::branch && last.children.size() == 1 &&
                          always_returns(last.children[0]);
    if (is_guard && !place.is_in_loop && !rest.empty())
      last.children.push_back(block_of(std::exchange(rest, {})));
    const Place inner{place.is_in_loop || is_loop, place.is_followed || is_loop || !rest.empty()};
    needs_flag_ |= inner.is_followed;
    if (last.kind == Statement::Kind::block) {
      last.children = lowered(std::move(last.children), inner);
    } else {
      for (std::size_t i = is_loop ? 2 : 0; i < last.children.size(); ++i) {
        Statements part = lowered(statements_in(std::move(last.children[i])), inner);
        const bool chains = i == 1 && part.size() == 1 && part[0].kind == Statement::Kind::branch &&
                            part[0].comments.empty();
        last.children[i] = chains ? part[0] : block_of(std::move(part));
      }
    }

    rest = lowered(std::move(rest), place);
    if (place.is_in_loop) {
      if (is_loop) list.push_back(branch_of(is_done_, leave_loop()));
      list.insert(list.end(), rest.begin(), rest.end());
    } else if (!rest.empty()) {
      list.push_back(branch_of({Expression::Kind::prefix, is_done_.type, "!", {is_done_}},
                               block_of(std::move(rest))));
    }
    return list;
  }

  const Expression result_;
  const Expression is_done_ = new_variable({Type::Base::boolean}, "is_done");
  bool needs_flag_ = false;
};

/// Whether it is `NAME.MEMBER`, and an array.
bool is_member_array(const Expression& node) {
  return node.kind == Expression::Kind::member && node.type.count > 0 &&
         node.operands[0].kind == Expression::Kind::variable;
}

/// An array in a struct that the loop writes to, if it uses that struct only through its members.
std::optional<Expression> written_array(Statement& loop) {
  std::optional<Expression> array;
  std::map<std::string, int> whole_uses;
  for_each_node(loop, [&](const Expression& node) {
    if (node.kind == Expression::Kind::variable) ++whole_uses[node.text];
    if (node.kind == Expression::Kind::member &&
        node.operands[0].kind == Expression::Kind::variable)
      --whole_uses[node.operands[0].text];
    for (std::size_t i = 0; i < node.operands.size(); ++i) {
      const Expression* target = changes_operand(node, i) ? &node.operands[i] : nullptr;
      while (target && !is_member_array(*target))
        target = target->operands.empty() ? nullptr : target->operands.data();
      if (target) array = *target;
    }
  });
  for_each_statement(loop, [&](const Statement& inner) { ++whole_uses[inner.variable.name]; });
  return array && whole_uses[array->operands[0].text] == 0 ? array : std::nullopt;
}

void do_before_returns(Statement& statement, const Statement& action) {
  for (Statement& child : statement.children) do_before_returns(child, action);
  if (statement.kind == Statement::Kind::give_back) statement = block_of({action, statement});
}

/// FXC can write by index only to an array that is a variable of its own. Otherwise it unrolls the
/// loop, which may take minutes.
void write_to_copies(Statement& statement) {
  const std::optional<Expression> array =
      statement.kind == Statement::Kind::loop ? written_array(statement) : std::nullopt;
  if (!array) {
    for (Statement& child : statement.children) write_to_copies(child);
    return;
  }
  const std::string& owner = array->operands[0].text;
  const Expression copy = new_variable(array->type, array->text + "#" + owner);
  for_each_node(statement, [&](Expression& node) {
    if (is_member_array(node) && node.text == array->text && node.operands[0].text == owner)
      node = copy;
  });
  write_to_copies(statement);  // The loop may write to other arrays too.
  const Statement write_back = assignment_of(*array, copy);
  do_before_returns(statement, write_back);
  statement = block_of({declaration_of(copy, array), statement, write_back});
}

/// FXC keeps a loop's counter in scope after the loop, where it would hide another variable.
void rename_counters(Declaration& function) {
  std::set<std::string> taken;
  for (const Variable& parameter : function.variables) taken.insert(parameter.name);
  std::set<const Statement*> counters;
  for_each_statement(function.body, [&](const Statement& statement) {
    if (statement.kind == Statement::Kind::loop) counters.insert(statement.children.data());
    if (!counters.contains(&statement)) taken.insert(statement.variable.name);
  });
  for_each_statement(function.body, [&](Statement& loop) {
    if (loop.kind != Statement::Kind::loop) return;
    const std::string name = loop.children[0].variable.name;
    if (name.empty() || taken.insert(name).second) return;
    const std::string fresh = name + "#" + std::to_string(taken.size());
    taken.insert(fresh);
    for_each_statement(loop, [&](Statement& inner) {
      if (inner.variable.name == name) inner.variable.name = fresh;
    });
    for_each_node(loop, [&](Expression& node) {
      if (node.kind == Expression::Kind::variable && node.text == name) node.text = fresh;
    });
  });
}

bool assigns_to_column(const Expression& node) {
  return node.kind == Expression::Kind::binary && changes_operand(node, 0) &&
         column_under(node.operands[0]);
}

/// HLSL indexes a matrix by rows, so a change to a column becomes one to the whole matrix.
Expression whole_matrix_assignment(const Expression& node) {
  const Expression& target = node.operands[0];
  const Expression& column = *column_under(target);
  const auto as_int = [](const Expression& index) { return convert(index, {Type::Base::integer}); };
  Expression value = node.operands[1];
  if (node.text != "=")
    value = {Expression::Kind::binary, node.type, node.text.substr(0, 1), {target, value}};
  if (&column != &target) {
    const Expression index =
        target.kind == Expression::Kind::index
            ? as_int(target.operands[1])
            : make_number(std::to_string(std::string_view("xyzw").find(target.text)));
    value = {Expression::Kind::primitive, column.type, "with_component", {column, index, value}};
  }
  const Expression& matrix = column.operands[0];
  return *assignment_of(matrix, {Expression::Kind::primitive,
                                 matrix.type,
                                 "with_column",
                                 {matrix, as_int(column.operands[1]), value}})
              .value;
}

void assign_whole_matrices(Statement& body) {
  bool has_any = false;
  for_each_node(body, [&](const Expression& node) { has_any |= assigns_to_column(node); });
  if (!has_any) return;
  for_each_statement(body, [](Statement& statement) {
    Variable& variable = statement.variable;
    if (variable.type.base == Type::Base::matrix && !variable.value)
      variable.value = make_construct(variable.type, {});
    if (statement.kind == Statement::Kind::expression && assigns_to_column(*statement.value))
      statement.value = whole_matrix_assignment(*statement.value);
  });
  // What is left is also used as a value, which is read back from the matrix.
  for_each_node(body, [](Expression& node) {
    if (!assigns_to_column(node)) return;
    Expression part = node.operands[0];
    (is_column(part) ? part : part.operands[0]).operands[0] = whole_matrix_assignment(node);
    node = std::move(part);
  });
}

/// FXC warns of each division of signed numbers (X3556).
void divide_without_sign(Expression& node) {
  if (node.kind != Expression::Kind::binary || !node.type.is(Type::Base::integer)) return;
  const Expression quotient{Expression::Kind::primitive, node.type, "quotient", node.operands};
  if (node.text == "/") node = quotient;
  if (node.text == "/=" && !node.operands[0].changes)
    node = *assignment_of(node.operands[0], quotient).value;
}

/// FXC works out both sides of `&&`, `||` and `?:`, and so refuses `i > 0 && list[i - 1]` (X3504).
void clamp_guarded_indices(Expression& node) {
  if (node.kind != Expression::Kind::choice &&
      (node.kind != Expression::Kind::binary || (node.text != "&&" && node.text != "||")))
    return;
  const auto clamp_index = [](Expression& inner) {
    if (inner.kind != Expression::Kind::index || inner.operands[0].type.count == 0) return;
    Expression& index = inner.operands[1];
    if (index.kind == Expression::Kind::literal ||
        (index.kind == Expression::Kind::primitive && index.text == "clamp"))
      return;
    const Type whole{Type::Base::integer};
    index = {Expression::Kind::primitive,
             whole,
             "clamp",
             {convert(index, whole), make_number("0"),
              make_number(std::to_string(inner.operands[0].type.count - 1))}};
  };
  for (std::size_t i = 1; i < node.operands.size(); ++i)
    for_each_node(node.operands[i], clamp_index);
}

}  // namespace

void adapt_to_hlsl(Declaration& declaration) {
  if (declaration.kind != Declaration::Kind::function) return;
  rename_counters(declaration);
  assign_whole_matrices(declaration.body);
  for_each_node(declaration.body, divide_without_sign);
  for_each_node(declaration.body, clamp_guarded_indices);
  if (!declaration.type.is(Type::Base::none) && returns_early(declaration))
    SingleExit(declaration.type).rewrite(declaration);
  write_to_copies(declaration.body);
}

}  // namespace whorl::tool
