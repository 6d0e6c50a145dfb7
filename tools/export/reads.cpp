#include "export/reads.hpp"

#include <algorithm>
#include <cstdint>
#include <utility>

#include "emit/rewriting.hpp"

namespace whorl::tool {
namespace {

/// A set of the first parameter's leaves: a bit for each. It has no zero word at its end.
using Sources = std::vector<std::uint64_t>;

/// It says whether that changed anything.
bool add_sources(Sources& to, const Sources& from) {
  bool has_grown = false;
  to.resize(std::max(to.size(), from.size()));
  for (std::size_t i = 0; i < from.size(); ++i) {
    has_grown = has_grown || (from[i] & ~to[i]) != 0;
    to[i] |= from[i];
  }
  return has_grown;
}

/// What each leaf of a value may come from.
using Trace = std::vector<Sources>;

std::size_t leaf_count(const Type& type) {
  std::size_t count = type.base == Type::Base::structure ? 0 : 1;
  for (std::size_t i = 0; type.base == Type::Base::structure && i < type.named->variables.size();
       ++i)
    count += leaf_count(type.named->variables[i].type);
  return std::max<std::size_t>(count, 1) * static_cast<std::size_t>(std::max(type.count, 1));
}

Sources all_sources(const Trace& trace) {
  Sources all;
  for (const Sources& leaf : trace) add_sources(all, leaf);
  return all;
}

/// Adds `from` to `to`, leaf by leaf if they are alike. It says whether that changed anything.
bool add_trace(Trace& to, const Trace& from) {
  const bool is_alike = from.size() == to.size();
  const Sources all = is_alike ? Sources() : all_sources(from);
  bool has_grown = false;
  for (std::size_t i = 0; i < to.size(); ++i)
    has_grown |= add_sources(to[i], is_alike ? from[i] : all);
  return has_grown;
}

/// The first leaf of the member that `access` takes from a struct.
std::ptrdiff_t member_start(const Expression& access) {
  std::size_t start = 0;
  for (const Variable& member : access.operands[0].type.named->variables) {
    if (member.name == access.text) break;
    start += leaf_count(member.type);
  }
  return static_cast<std::ptrdiff_t>(start);
}

/// Follows values through one call. It ignores the order of statements, and goes over them until
/// nothing is added.
class Tracer {
 public:
  /// The parameters as a call leaves them, and then its result.
  using Outcome = std::vector<Trace>;
  using Memory = std::map<std::pair<const Declaration*, Outcome>, Outcome>;

  static const Outcome& call(const Declaration& function, const Outcome& arguments,
                             Memory& memory) {
    const auto known = memory.find({&function, arguments});
    if (known != memory.end()) return known->second;
    Tracer tracer(memory, function.type);
    for (std::size_t i = 0; i < arguments.size(); ++i)
      add_trace(tracer.local(function.variables[i].name, function.variables[i].type), arguments[i]);
    while (std::exchange(tracer.has_grown_, false)) tracer.run(function.body);
    Outcome outcome;
    for (const Variable& parameter : function.variables)
      outcome.push_back(tracer.local(parameter.name, parameter.type));
    outcome.push_back(tracer.result_);
    return memory[{&function, arguments}] = outcome;
  }

 private:
  using Kind = Expression::Kind;

  Tracer(Memory& memory, const Type& result) : memory_(memory), result_(leaf_count(result)) {}

  Trace& local(const std::string& name, const Type& type) {
    return locals_.try_emplace({name, leaf_count(type)}, leaf_count(type)).first->second;
  }

  /// Whatever is stored may depend on any condition of the function.
  void grow(Trace& target, const Trace& value) {
    has_grown_ |= add_trace(target, value);
    has_grown_ |= add_trace(target, conditions_);
  }

  void run(const Statement& statement) {
    const Variable& variable = statement.variable;
    if (variable.value) grow(local(variable.name, variable.type), trace(*variable.value));
    const Trace value = statement.value ? trace(*statement.value) : Trace();
    if (statement.kind == Statement::Kind::give_back) grow(result_, value);
    if (statement.kind == Statement::Kind::branch || statement.kind == Statement::Kind::loop)
      grow(conditions_, value);
    for (const Statement& child : statement.children) run(child);
  }

  void store(const Expression& place, const Trace& value) {
    const Expression& target = ungrouped(place);
    if (target.kind == Kind::variable) return grow(local(target.text, target.type), value);
    if (target.operands.empty()) return;
    const Expression& owner = target.operands[0];
    Trace whole(leaf_count(owner.type));
    if (target.kind == Kind::member && owner.type.is(Type::Base::structure)) {
      Trace member(leaf_count(target.type));
      add_trace(member, value);
      std::ranges::copy(member, whole.begin() + member_start(target));
    } else {
      add_trace(whole, {all_sources(value)});
      if (target.operands.size() == 2) add_trace(whole, trace(target.operands[1]));
    }
    store(owner, whole);
  }

  Trace trace_call(const Expression& call, const Outcome& arguments) {
    const Outcome& outcome = Tracer::call(*call.target, arguments, memory_);
    for (std::size_t i = 0; i < arguments.size(); ++i) {
      if (call.target->variables[i].passing == Passing::reference)
        store(call.operands[i], outcome[i]);
    }
    return outcome.back();
  }

  /// The first leaf of a variable, or of a member of one at any depth. It is null for anything
  /// else.
  const Sources* stored(const Expression& place) {
    if (place.kind == Kind::variable) return local(place.text, place.type).data();
    if (place.kind != Kind::member || !place.operands[0].type.is(Type::Base::structure))
      return nullptr;
    const Sources* owner = stored(place.operands[0]);
    return owner ? owner + member_start(place) : nullptr;
  }

  Trace trace(const Expression& expression) {
    // A member is taken without a copy of its whole struct.
    if (const Sources* first = stored(expression))
      return Trace(first, first + leaf_count(expression.type));
    Outcome operands;
    for (const Expression& operand : expression.operands) operands.push_back(trace(operand));
    if (expression.kind == Kind::call) return trace_call(expression, operands);

    Trace value(leaf_count(expression.type));
    if (expression.kind == Kind::member && expression.operands[0].type.is(Type::Base::structure)) {
      std::copy_n(operands[0].begin() + member_start(expression), value.size(), value.begin());
      return value;
    }
    Trace joined;
    for (const Trace& operand : operands)
      joined.insert(joined.end(), operand.begin(), operand.end());
    if (expression.kind == Kind::construct && joined.size() == value.size()) return joined;
    for (const Trace& operand : operands) add_trace(value, operand);

    const bool is_binary = expression.kind == Kind::binary;
    if (is_binary && precedence_of(expression.text) == 1) store(expression.operands[0], value);
    if (expression.text == "++" || expression.text == "--") store(expression.operands[0], value);
    return value;
  }

  Memory& memory_;
  std::map<std::pair<std::string, std::size_t>, Trace> locals_;
  Trace result_;
  Trace conditions_ = Trace(1);
  bool has_grown_ = true;
};

}  // namespace

std::set<std::size_t> leaves_read(const Declaration& function) {
  Tracer::Outcome arguments;
  for (const Variable& parameter : function.variables)
    arguments.emplace_back(leaf_count(parameter.type));
  for (std::size_t i = 0; i < arguments[0].size(); ++i) {
    arguments[0][i].resize(i / 64);
    arguments[0][i].push_back(std::uint64_t{1} << i % 64);
  }
  Tracer::Memory memory;
  const Sources read = all_sources(Tracer::call(function, arguments, memory).back());
  std::set<std::size_t> leaves;
  for (std::size_t i = 0; i < 64 * read.size(); ++i) {
    if ((read[i / 64] >> i % 64 & 1u) != 0) leaves.insert(i);
  }
  return leaves;
}

}  // namespace whorl::tool
