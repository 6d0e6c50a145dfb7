// The members of a plain struct, found from its definition alone.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <type_traits>
#include <utility>

namespace whorl::detail {

inline constexpr int max_members = 64;

/// What can be done with a struct if it has `Count` members.
template <int Count>
struct Arity;

// C++17 has no pack of braces or of bindings, so each count needs its own text. A list is some
// full rows of eight and then one row of one to eight. No list is ever a macro's argument, since
// MSVC's traditional preprocessor treats commas in arguments differently.
#define WHORL_ROW_1(item, row) item(row##1)
#define WHORL_ROW_2(item, row) WHORL_ROW_1(item, row), item(row##2)
#define WHORL_ROW_3(item, row) WHORL_ROW_2(item, row), item(row##3)
#define WHORL_ROW_4(item, row) WHORL_ROW_3(item, row), item(row##4)
#define WHORL_ROW_5(item, row) WHORL_ROW_4(item, row), item(row##5)
#define WHORL_ROW_6(item, row) WHORL_ROW_5(item, row), item(row##6)
#define WHORL_ROW_7(item, row) WHORL_ROW_6(item, row), item(row##7)
#define WHORL_ROW_8(item, row) WHORL_ROW_7(item, row), item(row##8)

#define WHORL_ROWS_0(item)
#define WHORL_ROWS_1(item) WHORL_ROW_8(item, member_1),
#define WHORL_ROWS_2(item) WHORL_ROWS_1(item) WHORL_ROW_8(item, member_2),
#define WHORL_ROWS_3(item) WHORL_ROWS_2(item) WHORL_ROW_8(item, member_3),
#define WHORL_ROWS_4(item) WHORL_ROWS_3(item) WHORL_ROW_8(item, member_4),
#define WHORL_ROWS_5(item) WHORL_ROWS_4(item) WHORL_ROW_8(item, member_5),
#define WHORL_ROWS_6(item) WHORL_ROWS_5(item) WHORL_ROW_8(item, member_6),
#define WHORL_ROWS_7(item) WHORL_ROWS_6(item) WHORL_ROW_8(item, member_7),
#define WHORL_ROWS_8(item) WHORL_ROWS_7(item) WHORL_ROW_8(item, member_8),

#define WHORL_LIST(item, rows, rest) WHORL_ROWS_##rows(item) WHORL_ROW_##rest(item, member_9)
#define WHORL_NAME(name) name
#define WHORL_BRACES(name) \
  {}

// Each `{}` initialises one whole member, even an array or a struct. A value that converts to
// anything would be spread over their elements.
#define WHORL_ARITY(rows, rest)                                                   \
  template <>                                                                     \
  struct Arity<8 * rows + rest> {                                                 \
    template <class T, class = decltype(T{WHORL_LIST(WHORL_BRACES, rows, rest)})> \
    static std::true_type fits(int);                                              \
    template <class T>                                                            \
    static std::false_type fits(...);                                             \
                                                                                  \
    template <class T, class Function>                                            \
    static auto call(const T& value, const Function& function) {                  \
      const auto& [WHORL_LIST(WHORL_NAME, rows, rest)] = value;                   \
      return function(WHORL_LIST(WHORL_NAME, rows, rest));                        \
    }                                                                             \
  };

// clang-format off
#define WHORL_ARITIES(rows)                                                           \
  WHORL_ARITY(rows, 1) WHORL_ARITY(rows, 2) WHORL_ARITY(rows, 3) WHORL_ARITY(rows, 4) \
  WHORL_ARITY(rows, 5) WHORL_ARITY(rows, 6) WHORL_ARITY(rows, 7) WHORL_ARITY(rows, 8)
// clang-format on

// Counting tries lists that are too short, which clang reports even where nothing is evaluated.
#if defined(__clang__)
#pragma clang diagnostic push
#pragma clang diagnostic ignored "-Wmissing-field-initializers"
#endif

WHORL_ARITIES(0)
WHORL_ARITIES(1)
WHORL_ARITIES(2)
WHORL_ARITIES(3)
WHORL_ARITIES(4)
WHORL_ARITIES(5)
WHORL_ARITIES(6)
WHORL_ARITIES(7)
// One more than the limit, to recognise a struct that is over it.
WHORL_ARITY(8, 1)

#if defined(__clang__)
#pragma clang diagnostic pop
#endif

#undef WHORL_ROW_1
#undef WHORL_ROW_2
#undef WHORL_ROW_3
#undef WHORL_ROW_4
#undef WHORL_ROW_5
#undef WHORL_ROW_6
#undef WHORL_ROW_7
#undef WHORL_ROW_8
#undef WHORL_ROWS_0
#undef WHORL_ROWS_1
#undef WHORL_ROWS_2
#undef WHORL_ROWS_3
#undef WHORL_ROWS_4
#undef WHORL_ROWS_5
#undef WHORL_ROWS_6
#undef WHORL_ROWS_7
#undef WHORL_ROWS_8
#undef WHORL_LIST
#undef WHORL_NAME
#undef WHORL_BRACES
#undef WHORL_ARITY
#undef WHORL_ARITIES

/// The most initialisers that T takes, up to one more than the limit.
template <class T, int Count = 0>
constexpr int count_members() {
  if constexpr (Count <= max_members) {
    if constexpr (decltype(Arity<Count + 1>::template fits<T>(0))::value) {
      return count_members<T, Count + 1>();
    } else {
      return Count;
    }
  } else {
    return Count;
  }
}

/// Converts to the bases of T, and to nothing else.
template <class T>
struct AnyBase {
  template <class Base,
            class = std::enable_if_t<std::is_base_of_v<Base, T> && !std::is_same_v<Base, T>>>
  operator Base() const;
};

/// A base takes an initialiser as a member does, but structured bindings look through it.
template <class T, class = void>
inline constexpr bool has_base = false;
template <class T>
inline constexpr bool has_base<T, std::void_t<decltype(T{AnyBase<T>()})>> = true;

/// Returns `function(members...)`, with the members of the aggregate `value` in their order.
template <class T, class Function>
auto with_members(const T& value, const Function& function) {
  constexpr int count = count_members<T>();
  static_assert(!has_base<T>, "whorl: the struct has a base; make the base a member");
  static_assert(count > 0, "whorl: the struct is empty, or a member has no default constructor");
  static_assert(count <= max_members,
                "whorl: the struct has more than 64 members; group some in a struct or an array");
  if constexpr (!has_base<T> && count > 0 && count <= max_members) {
    return Arity<count>::call(value, function);
  } else {
    return function();  // So that the assertion is the only error.
  }
}

template <class... Types>
struct TypeList {};

struct ListTypes {
  template <class... Types>
  TypeList<Types...> operator()(const Types&... /*values*/) const {
    return {};
  }
};

/// The types of an aggregate's members, without const, as a TypeList.
template <class T>
using MemberTypes = decltype(detail::with_members(std::declval<const T&>(), ListTypes()));

}  // namespace whorl::detail

#include "whorl/core/macros_pop.hpp"
