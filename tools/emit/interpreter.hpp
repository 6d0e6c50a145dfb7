// Runs portable functions from their trees, in doubles. It is slow, and needs no C++ compiler.
#pragma once

#include <functional>

#include "emit/syntax.hpp"
#include "whorl/core/texture.hpp"

namespace whorl::tool {

/// Every component of a value, or of several, in memory order. Textures take no place in it.
using Values = std::vector<double>;

/// Whether each is a finite float.
bool all_finite(const Values& values);

/// The value of an expression that names no variable, if it has one and that is quick to find.
std::optional<Values> known_value(const Expression& expression);

class Interpreter {
 public:
  /// What every lookup reads.
  Texture texture;
  /// If set, it hears of each call as it ends. `results` are as `call` gives them.
  std::function<void(const Declaration& function, const Values& arguments, const Values& results)>
      observer;
  /// The first primitive that gave NaN or infinity for finite arguments.
  std::string outside_domain;
  /// A call that takes more is taken to have no end.
  std::size_t most_steps = 20'000'000;

  /// What the function returns, and then each parameter that it takes by reference. It throws an
  /// InputError if the function does not end, or reaches outside an array.
  Values call(const Declaration& function, const Values& arguments);

  /// The value of an expression of `owner` that names no variable.
  Values constant(const Expression& expression, const Declaration& owner);

  /// A struct with its default values, or a zero.
  Values defaults(const Type& type);

 private:
  enum class Flow { next, leave_loop, next_turn, give_back };
  struct Activation {
    const Declaration& function;
    std::vector<std::pair<std::string, Values>> locals = {};
    Values result = {};
  };

  Values enter(const Declaration& function, const Values& arguments);
  Flow run(const Statement& statement, Activation& here);
  Flow run_loop(const Statement& loop, Activation& here);
  Values evaluate(const Expression& expression, Activation& here);
  Values evaluate_call(const Expression& call, Activation& here);
  Values change(const Expression& expression, Activation& here);
  std::size_t offset_in_operand(const Expression& part, Activation& here);
  double* place_of(const Expression& expression, Activation& here);

  int depth_ = 0;
  std::size_t steps_ = 0;
};

}  // namespace whorl::tool
