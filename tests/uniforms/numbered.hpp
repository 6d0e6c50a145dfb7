// Gives every scalar in a struct its own value, without the reflection that is under test: the
// compiler spreads a flat list of initialisers over nested structs and arrays.
#pragma once

#include <bit>
#include <cstdint>
#include <utility>
#include <vector>

#include "whorl/core/types.hpp"

namespace whorl::test {

/// Hands out values, and records the word that a shader should see for each.
class Numbering {
 public:
  /// A bool has too few values to be told by one, so each spells its own number over the rounds.
  static constexpr int rounds = 4;

  explicit Numbering(int round) : round_(round) {}

  template <class T>
  T next() {
    const int number = static_cast<int>(words.size()) + 1;
    if constexpr (std::is_enum_v<T>) {
      return static_cast<T>(next<std::underlying_type_t<T>>());
    } else if constexpr (std::is_same_v<T, bool>) {
      words.push_back(((bools_++ % ((1u << rounds) - 1) + 1) >> round_) & 1u);
      return words.back() != 0;
    } else if constexpr (std::is_integral_v<T>) {
      // Negative, or with the top bit set, to show a wrong extension of the sign.
      const auto value = static_cast<T>(-number);
      words.push_back(static_cast<std::uint32_t>(std::int64_t{value}));
      return value;
    } else if constexpr (std::is_floating_point_v<T>) {
      const float value = static_cast<float>(number) + 0.3f;
      words.push_back(std::bit_cast<std::uint32_t>(value));
      return value;
    } else {
      T parts{};
      for (glm::length_t i = 0; i < T::length(); ++i)
        parts[i] = next<std::remove_reference_t<decltype(parts[i])>>();
      return parts;
    }
  }

  /// In the order of declaration, with matrices by columns.
  std::vector<std::uint32_t> words;

 private:
  int round_;
  unsigned bools_ = 0;
};

/// Initialises the next scalar, vector or matrix.
struct NextValue {
  Numbering* numbering;

  template <class T, class = std::enable_if_t<!std::is_aggregate_v<T>>>
  operator T() const {
    return numbering->next<std::remove_const_t<T>>();
  }
};

/// Lets an array be returned.
template <class T>
struct Boxed {
  T value;
};

#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wmissing-braces"
#pragma GCC diagnostic ignored "-Wmissing-field-initializers"
template <class T, std::size_t... Indices>
auto spread(NextValue next, std::index_sequence<Indices...> /*indices*/)
    -> decltype(Boxed<T>{(void(Indices), next)...}) {
  return Boxed<T>{(void(Indices), next)...};
}
#pragma GCC diagnostic pop

/// Finds the longest list that a T takes, by its bits from the top.
template <class T, std::size_t Count = 0, std::size_t Step = 256>
Boxed<T> numbered(Numbering& numbering) {
  if constexpr (Step == 0) {
    return spread<T>({&numbering}, std::make_index_sequence<Count>());
  } else {
    constexpr bool fits = requires { spread<T>({}, std::make_index_sequence<Count + Step>()); };
    return numbered<T, (fits ? Count + Step : Count), Step / 2>(numbering);
  }
}

}  // namespace whorl::test
