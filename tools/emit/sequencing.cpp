#include "emit/sequencing.hpp"

#include <algorithm>

#include "emit/typing.hpp"

namespace whorl::tool {
namespace {

using Kind = Expression::Kind;

/// A variable or a part of one, as "v.x.". An index may be any, so the path stops at its array.
using Place = std::string;

struct Accesses {
  std::set<Place> reads;
  std::set<Place> writes;
};

bool names_part(const Expression& expression) {
  return expression.kind == Kind::member || expression.kind == Kind::index ||
         expression.kind == Kind::group || is_column(expression);
}

/// Empty for a value that is stored nowhere.
Place place_of(const Expression& expression) {
  if (expression.kind == Kind::variable) return expression.text + ".";
  if (!names_part(expression)) return "";
  const Place whole = place_of(expression.operands[0]);
  // Only one level of members is distinguished, and a truncated vector counts as the whole vector.
  const Expression& outer = expression.operands[0];
  const bool is_known = expression.kind == Kind::member && outer.kind == Kind::variable &&
                        !(expression.type.is_vector() && outer.type.is_vector());
  return is_known ? whole + expression.text + "." : whole;
}

void collect(const Expression& node, Accesses& into, bool is_within_place = false) {
  const Place place = place_of(node);
  if (!place.empty() && !is_within_place) into.reads.insert(place);
  for (std::size_t i = 0; i < node.operands.size(); ++i) {
    if (changes_operand(node, i)) into.writes.insert(place_of(node.operands[i]));
    collect(node.operands[i], into, i == 0 && !place.empty());
  }
}

bool overlap(const Place& a, const Place& b) {
  return !a.empty() && !b.empty() && (a.starts_with(b) || b.starts_with(a));
}

std::string variable_in(const Place& place) { return place.substr(0, place.find_first_of(".#")); }

void check_references(const Expression& call) {
  for (std::size_t i = 0; i < call.operands.size(); ++i) {
    for (std::size_t j = 0; j < call.operands.size() && changes_operand(call, i); ++j) {
      const Place place = place_of(call.operands[i]);
      if (i != j && call.target->variables[j].passing != Passing::value &&
          overlap(place, place_of(call.operands[j]))) {
        throw TypeError("'" + variable_in(place) +
                        "' is passed by reference twice, and a shader would make two copies; copy "
                        "it to another variable first");
      }
    }
  }
}

}  // namespace

bool changes_operand(const Expression& node, std::size_t index) {
  if (node.kind == Kind::call) return node.target->variables[index].passing == Passing::reference;
  if (node.kind == Kind::binary) return index == 0 && precedence_of(node.text) == 1;
  return (node.kind == Kind::prefix || node.kind == Kind::postfix) && node.text.size() == 2;
}

void check_sequence(const Expression& node) {
  if (node.kind == Kind::call) check_references(node);
  std::vector<Accesses> parts(node.operands.size());
  for (std::size_t i = 0; i < parts.size(); ++i) collect(node.operands[i], parts[i]);

  const bool may_skip = node.kind == Kind::choice ||
                        (node.kind == Kind::binary && (node.text == "&&" || node.text == "||"));
  for (std::size_t i = 0; i < parts.size(); ++i) {
    for (const Place& place : parts[i].writes) {
      if (may_skip && i > 0) {
        throw TypeError("some back ends work out both sides of this, and would always change '" +
                        variable_in(place) + "'; change it in an 'if' of its own");
      }
      for (std::size_t j = 0; j < parts.size(); ++j) {
        if (i != j && std::ranges::any_of(parts[j].reads, [&](const Place& read) {
              return overlap(place, read);
            })) {
          throw TypeError("this both changes and uses '" + variable_in(place) +
                          "', in an order that differs between compilers; change it in a "
                          "statement of its own");
        }
      }
    }
  }
}

std::set<std::string> changed_variables(const Expression& expression) {
  Accesses accesses;
  collect(expression, accesses);
  std::set<std::string> names;
  for (const Place& place : accesses.writes) names.insert(place.substr(0, place.find('.')));
  return names;
}

}  // namespace whorl::tool
