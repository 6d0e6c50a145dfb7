#include "emit/lowering.hpp"

#include <algorithm>

#include "emit/operations.hpp"
#include "emit/rewriting.hpp"
#include "emit/scalar_math.hpp"

namespace whorl::tool {
namespace {

class Lowerer {
 public:
  explicit Lowerer(const Program& program) : program_(program) {
    math_.read_phase = [this](const Components& phase) { return read_phase(phase); };
  }

  LoweredFunction lower(const Declaration& function, bool is_clock) {
    using Passed = ScriptParameter::Kind;
    has_clock_ = is_clock;
    if (is_clock) {
      lowered_.parameters.push_back({Passed::doubles, "phases"});
      is_same_moment_ = math_.converted({}, {Type::Base::boolean}, argument("is_same_moment"));
    }
    std::vector<Components> arguments;
    for (const Variable& parameter : function.variables) {
      Components& value = arguments.emplace_back(received(parameter));
      if (is_clock && parameter.type.is_time)
        value[0] = {value[0].value, Tracked::Timing::time, {1.0}};
    }
    const Components result = enter(function, arguments);
    for (std::size_t i = 0; i < arguments.size(); ++i) {
      if (function.variables[i].passing == Passing::reference)
        store(name_of(function.variables[i]), arguments[i]);
    }
    lowered_.returns = result.size() == 1 && !function.type.named;
    if (lowered_.returns) {
      code().add(Step::give_back, {as_double(result[0])});
    } else if (!result.empty()) {
      lowered_.parameters.push_back({Passed::doubles, "result"});
      store("result", result);
    }
    lowered_.code = std::move(code());
    return std::move(lowered_);
  }

 private:
  using Node = Expression::Kind;
  using Step = ScalarCode::Kind;

  struct Local {
    std::string name;
    Components value;
    /// While a branch or a loop may change it, `value` has the script's variables that hold it.
    bool is_pinned = false;
  };

  struct Activation {
    const Declaration* function = nullptr;
    std::deque<Local> locals = {};
    /// For a function that returns early, the second of these is true once it has.
    Local result = {};
    Local has_returned = {};
    /// The open loops, with how many locals each one's step can see.
    std::vector<std::pair<const Statement*, std::size_t>> loops = {};
  };

  /// The target of an assignment: components of a local from `first` on, if `condition` holds.
  struct Place {
    Local* local;
    std::size_t first;
    Tracked condition;
  };

  ScalarCode& code() { return math_.code; }
  static std::string name_of(const Variable& parameter) { return "in_" + parameter.name; }
  Scalar as_double(const Tracked& x) { return math_.converted({}, {Type::Base::real}, x).value; }

  Scalar argument(const std::string& name) {
    lowered_.parameters.push_back({ScriptParameter::Kind::number, name});
    return code().add(Step::argument, {}, name);
  }

  Components received(const Variable& parameter) {
    const std::string name = name_of(parameter);
    if (parameter.type.is(Type::Base::texture)) {
      lowered_.parameters.push_back({ScriptParameter::Kind::floats, name});
      Components size = {argument(name + "_width"), argument(name + "_height")};
      size[0].array = name;
      return size;
    }
    const std::vector<Leaf> leaves = components_of(parameter.type);
    const bool is_single =
        leaves.size() == 1 && leaves[0].path.empty() && parameter.passing != Passing::reference;
    if (!is_single) lowered_.parameters.push_back({ScriptParameter::Kind::doubles, name});
    Components value;
    for (const Leaf& leaf : leaves) {
      const Scalar own = is_single
                             ? argument(name)
                             : code().add(Step::load, {{static_cast<double>(value.size())}}, name);
      value.push_back(math_.converted(leaf.type, leaf.type, own));
    }
    return value;
  }

  void store(const std::string& array, const Components& value, int first = 0) {
    for (const Tracked& number : value) {
      const Scalar index{static_cast<double>(first++)};
      const Scalar own = as_double(number);
      const ScalarStep* source =
          own.is_constant() ? nullptr : &code().steps()[static_cast<std::size_t>(own.step)];
      const bool is_there = source && source->kind == Step::load && source->text == array &&
                            source->operands[0].is(index.constant);
      if (!is_there) code().add(Step::store, {index, own}, array);
    }
  }

  /// Each place in the code that reads a phase has its own `Phase` in the array.
  Scalar read_phase(const Components& read) {
    const int first = lowered_.phase_numbers;
    const Components phase = {read[1], read[2], read[3], 0.0, 0.0};
    const bool is_kept = !code().is_in_loop();
    Components old = phase;
    for (std::size_t i = 0; i < old.size() && is_kept; ++i)
      old[i] = code().add(Step::load, {{static_cast<double>(lowered_.phase_numbers++)}}, "phases");
    const Components now =
        call("whorl::detail::carried_on", {old, phase, {read[0]}, {is_same_moment_}});
    if (!is_kept) return now.back().value;
    Tracked size;
    for (const Tracked& number : now) size = math_.op("+", {size, math_.op("abs", {number})});
    // A NaN among the parameters does not spoil the later frames.
    code().add(Step::branch, {math_.op("<", {size, 1e300}).value});
    store("phases", now, first);
    code().add(Step::end);
    return now.back().value;
  }

  Components call(const std::string& name, std::vector<Components> arguments) {
    return enter(*program_.lookup(name), arguments);
  }

  /// The few functions that are implemented here, and not by inlining their bodies.
  std::optional<Components> intrinsic(const std::string& name,
                                      const std::vector<Components>& arguments) {
    if (name == "whorl::engine::number_at")
      return Components{code().add(Step::load, {arguments[1][0].value}, arguments[0][0].array)};
    if (name == "whorl::engine::put_number") {
      code().add(Step::store, {arguments[1][0].value, arguments[2][0].value},
                 arguments[0][0].array);
      return Components();
    }
    if (arguments.empty() || arguments[0][0].timing == Tracked::Timing::constant)
      return std::nullopt;
    if (name == "whorl::detail::layer_travel") return call("whorl::detail::kept_travel", arguments);
    if (name == "whorl::detail::kept_phase")
      return Components{read_phase({arguments[1][0], arguments[2][0], 0.0, arguments[3][0]})};
    if (name != "whorl::wrap") return std::nullopt;
    const std::optional<Tracked> phase = math_.wrapped_time(arguments[0][0], arguments[1][0]);
    return phase ? std::optional(Components{*phase}) : std::nullopt;
  }

  /// Only a template parameter's type keeps tracking a time's rate. Any other gets its plain value.
  Components held_as(const Type& type, Components value) {
    if (type.is_time || (type.per_pixel && !type.named)) return value;
    for (Tracked& number : value) {
      if (number.timing != Tracked::Timing::constant) number = math_.read(number);
    }
    return value;
  }

  /// `arguments` are left as the function leaves its parameters.
  Components enter(const Declaration& function, std::vector<Components>& arguments) {
    for (std::size_t i = 0; i < arguments.size(); ++i)
      arguments[i] = held_as(function.variables[i].type, arguments[i]);
    if (auto result = intrinsic(function.qualified_name, arguments)) return *result;
    Activation here{&function};
    for (std::size_t i = 0; i < arguments.size(); ++i)
      here.locals.push_back({function.variables[i].name, arguments[i]});
    if (returns_early(function)) {
      // Not every language can jump, so a return leaves a loop that runs once.
      here.result.value = defaults(function.type);
      here.has_returned.value = {Scalar{0.0, true}};
      pin(here.result);
      pin(here.has_returned);
      with_changes_pinned(function.body, here, [&] {
        code().add(Step::loop, {}, "once");
        if (run(function.body, here)) code().add(Step::leave);
        code().add(Step::end);
      });
    } else {
      run(function.body, here);
    }
    for (std::size_t i = 0; i < arguments.size(); ++i) arguments[i] = here.locals[i].value;
    return part(here.result, 0, here.result.value.size());
  }

  void pin(Local& local) {
    for (Tracked& number : local.value) {
      number.value = code().add(Step::variable, {number.value});
      if (has_clock_) number.rate = code().add(Step::variable, {number.rate});
    }
    local.is_pinned = true;
  }

  Components part(const Local& local, std::size_t first, std::size_t count) {
    Components value(local.value.begin() + static_cast<std::ptrdiff_t>(first),
                     local.value.begin() + static_cast<std::ptrdiff_t>(first + count));
    if (!local.is_pinned) return value;
    for (Tracked& number : value) {
      number.value = code().add(Step::copy, {number.value});
      number.rate = number.timing == Tracked::Timing::constant
                        ? Scalar()
                        : code().add(Step::copy, {number.rate});
    }
    return value;
  }

  void put(Local& local, std::size_t first, const Components& value) {
    for (const Tracked& number : value) {
      Tracked& own = local.value[first++];
      if (!local.is_pinned) {
        own = number;
        continue;
      }
      own.timing = std::max(own.timing, number.timing);
      code().add(Step::assign, {own.value, own.timing == Tracked::Timing::curve ? math_.read(number)
                                                                                : number.value});
      if (has_clock_) code().add(Step::assign, {own.rate, number.rate});
    }
  }

  template <class Action>
  void with_changes_pinned(Statement statement, Activation& here, const Action& action) {
    const std::set<std::string> changed = changed_in(statement);
    std::vector<Local*> pinned;
    for (Local& local : here.locals) {
      if (local.is_pinned || !changed.contains(local.name)) continue;
      pin(local);
      pinned.push_back(&local);
    }
    action();
    for (Local* local : pinned) *local = {local->name, part(*local, 0, local->value.size())};
  }

  /// It gives whether what follows the statement can be reached.
  bool run(const Statement& statement, Activation& here) {
    switch (statement.kind) {
      case Statement::Kind::variable: {
        const Variable& variable = statement.variable;
        here.locals.push_back(
            {variable.name, variable.value ? held_as(variable.type, evaluate(*variable.value, here))
                                           : defaults(variable.type)});
        return true;
      }
      case Statement::Kind::expression:
        evaluate(*statement.value, here);
        return true;
      case Statement::Kind::give_back:
        give_back(statement.value ? held_as(here.function->type, evaluate(*statement.value, here))
                                  : Components(),
                  here);
        return false;
      case Statement::Kind::jump:
        if (statement.text == "continue") run_loop_step(here);
        code().add(statement.text == "break" ? Step::leave : Step::again);
        return false;
      case Statement::Kind::branch:
        return run_branch(statement, here);
      default:
        break;
    }
    const std::size_t outer = here.locals.size();
    bool goes_on = true;
    if (statement.kind == Statement::Kind::loop) {
      run(statement.children[0], here);
      with_changes_pinned(statement, here, [&] { run_loop(statement, here); });
    } else {
      goes_on = std::ranges::all_of(statement.children,
                                    [&](const Statement& child) { return run(child, here); });
    }
    here.locals.resize(outer);
    return goes_on;
  }

  void give_back(const Components& value, Activation& here) {
    if (!here.has_returned.is_pinned) {
      here.result.value = value;
      return;
    }
    put(here.result, 0, value);
    put(here.has_returned, 0, {Scalar{1.0, true}});
    code().add(Step::leave);
  }

  bool run_branch(const Statement& branch, Activation& here) {
    const Scalar condition = evaluate(*branch.value, here)[0].value;
    const bool has_else = branch.children.size() == 2;
    if (condition.is(1.0)) return run(branch.children[0], here);
    if (condition.is(0.0)) return !has_else || run(branch.children[1], here);
    bool goes_on = !has_else;
    with_changes_pinned(branch, here, [&] {
      code().add(Step::branch, {condition});
      goes_on = run(branch.children[0], here) || goes_on;
      if (has_else) code().add(Step::otherwise);
      goes_on = (has_else && run(branch.children[1], here)) || goes_on;
      code().add(Step::end);
    });
    return goes_on;
  }

  void leave_if(const Tracked& condition) {
    code().add(Step::branch, {condition.value});
    code().add(Step::leave);
    code().add(Step::end);
  }

  void run_loop(const Statement& loop, Activation& here) {
    here.loops.emplace_back(&loop, here.locals.size());
    code().add(Step::loop);
    leave_if(math_.op("!", evaluate(*loop.value, here)));
    if (run(loop.children[2], here)) run_loop_step(here);
    code().add(Step::end);
    here.loops.pop_back();
    if (has_return(loop)) leave_if(part(here.has_returned, 0, 1)[0]);
  }

  /// Runs the loop's increment, with the locals of its body hidden.
  void run_loop_step(Activation& here) {
    const auto [loop, seen] = here.loops.back();
    for (std::size_t i = seen; i < here.locals.size(); ++i) here.locals[i].name += "#";
    run(loop->children[1], here);
    for (std::size_t i = seen; i < here.locals.size(); ++i) here.locals[i].name.pop_back();
  }

  Components defaults(const Type& type) {
    Components all;
    const auto append = [&](const Components& more) {
      all.insert(all.end(), more.begin(), more.end());
    };
    for (int i = 0; i < type.count; ++i) append(defaults(type.element()));
    if (type.count > 0) return all;
    if (!type.is(Type::Base::structure))
      return Components(component_count(type), Scalar{0.0, type.is(Type::Base::boolean)});
    Activation here{type.named};
    for (const Variable& member : type.named->variables) {
      here.locals.push_back(
          {member.name, member.value ? evaluate(*member.value, here) : defaults(member.type)});
      append(here.locals.back().value);
    }
    return all;
  }

  /// Where a member or an element may start within its operand, each with its condition.
  std::vector<std::pair<std::size_t, Tracked>> offsets(const Expression& node, Activation& here) {
    const Type& outer = node.operands[0].type;
    std::size_t offset = node.kind == Node::member ? offset_of_member(node) : 0;
    if (node.kind == Node::member || node.kind == Node::group) return {{offset, Scalar{1.0, true}}};
    const Tracked index = evaluate(node.operands[1], here)[0];
    std::vector<std::pair<std::size_t, Tracked>> all;
    for (int i = 0; i < (outer.count > 0 ? outer.count : outer.size);
         ++i, offset += component_count(node.type)) {
      const Tracked condition = math_.op("==", {index, static_cast<double>(i)});
      if (!condition.value.is(0.0)) all.emplace_back(offset, condition);
    }
    return all;
  }

  Components chosen(const Tracked& condition, Components yes, const Components& no) {
    for (std::size_t i = 0; i < yes.size() && !condition.value.is(1.0); ++i)
      yes[i] = math_.op("choose", {condition, yes[i], no[i]});
    return yes;
  }

  std::vector<Place> places(const Expression& node, Activation& here) {
    if (node.kind == Node::variable) {
      const auto local =
          std::ranges::find(here.locals.rbegin(), here.locals.rend(), node.text, &Local::name);
      return {{&*local, 0, Scalar{1.0, true}}};
    }
    std::vector<Place> all;
    const auto inner = offsets(node, here);
    for (const Place& outer : places(node.operands[0], here)) {
      for (const auto& [offset, condition] : inner)
        all.push_back(
            {outer.local, outer.first + offset, math_.op("&&", {outer.condition, condition})});
    }
    return all;
  }

  Components read(const std::vector<Place>& all, const Type& type) {
    Components value = defaults(type);
    for (const Place& place : all)
      value = chosen(place.condition, part(*place.local, place.first, value.size()), value);
    return value;
  }

  void write(const std::vector<Place>& all, const Components& value) {
    for (const Place& place : all)
      put(*place.local, place.first,
          chosen(place.condition, value, part(*place.local, place.first, value.size())));
  }

  Components combined(const std::string& symbol, const Type& type, const Components& a,
                      const Components& b) {
    Components result;
    for (std::size_t i = 0; i < component_count(type); ++i)
      result.push_back(
          math_.binary(symbol, type, a[a.size() == 1 ? 0 : i], b[b.size() == 1 ? 0 : i]));
    return result;
  }

  /// An assignment, a ++ or a --.
  Components change(const Expression& node, Activation& here) {
    const Components right =
        node.kind == Node::binary ? evaluate(node.operands[1], here) : Components{1.0};
    const std::vector<Place> target = places(node.operands[0], here);
    const Components before = read(target, node.type);
    const std::string symbol = node.text.substr(0, node.text.size() - 1);
    const Components after =
        held_as(node.type, symbol.empty() ? right : combined(symbol, node.type, before, right));
    write(target, after);
    return node.kind == Node::postfix ? before : after;
  }

  Components constructed(const Expression& node, const std::vector<Components>& arguments) {
    Components joined;
    for (const Components& argument : arguments)
      joined.insert(joined.end(), argument.begin(), argument.end());
    if (joined.size() == 1 && node.type.count == 0 && !node.type.is(Type::Base::structure))
      joined.assign(component_count(node.type),
                    math_.converted(node.operands[0].type, node.type, joined[0]));
    return held_as(node.type, joined);
  }

  Components evaluate(const Expression& node, Activation& here) {
    const std::string& text = node.text;
    const bool steps =
        node.kind == Node::postfix || (node.kind == Node::prefix && text.size() == 2);
    if (steps || (node.kind == Node::binary && precedence_of(text) == 1)) return change(node, here);
    if (node.kind == Node::literal)
      return {Scalar{value_of_literal(node), node.type.is(Type::Base::boolean)}};
    if (node.kind == Node::defaults) return defaults(node.type);
    if (node.kind == Node::variable) {
      const Local& local = *places(node, here)[0].local;
      return part(local, 0, local.value.size());
    }
    if (node.kind == Node::global) return evaluate(value_of_global(node), here);
    if (node.kind == Node::group) return evaluate(node.operands[0], here);
    if (node.kind == Node::member || node.kind == Node::index ||
        (node.kind == Node::primitive && text == "column")) {
      const Local whole{"", evaluate(node.operands[0], here)};
      Components value = defaults(node.type);
      for (const auto& [offset, condition] : offsets(node, here))
        value = chosen(condition, part(whole, offset, value.size()), value);
      return value;
    }
    // As in a shader, both sides of ?:, && and || are worked out.
    std::vector<Components> arguments;
    for (const Expression& operand : node.operands) arguments.push_back(evaluate(operand, here));
    return applied(node, arguments, here);
  }

  Components applied(const Expression& node, std::vector<Components>& arguments, Activation& here) {
    if (node.kind == Node::choice) return chosen(arguments[0][0], arguments[1], arguments[2]);
    if (node.kind == Node::binary)
      return combined(node.text, node.type, arguments[0], arguments[1]);
    if (node.kind == Node::primitive) return math_.primitive(node, arguments);
    if (node.kind == Node::construct) return constructed(node, arguments);
    if (node.kind == Node::prefix) {
      for (Tracked& number : arguments[0]) number = math_.prefix(node.text, node.type, number);
      return arguments[0];
    }
    const Components result = enter(*node.target, arguments);
    for (std::size_t i = 0; i < arguments.size(); ++i) {
      if (node.target->variables[i].passing == Passing::reference)
        write(places(node.operands[i], here), arguments[i]);
    }
    return held_as(node.type, result);
  }

  const Program& program_;
  ScalarMath math_;
  LoweredFunction lowered_;
  bool has_clock_ = false;
  Tracked is_same_moment_;
};

}  // namespace

LoweredFunction lower(const Program& program, const Declaration& function, bool is_clock) {
  return Lowerer(program).lower(function, is_clock);
}

}  // namespace whorl::tool
