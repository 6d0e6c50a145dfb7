// Packs structs for uniform buffers, whose layouts are not that of C++. It needs GLM alone.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <type_traits>

#include "whorl/core/members.hpp"
#include "whorl/core/types.hpp"

namespace whorl {
namespace detail {

enum class Packing { std140, cbuffer };

/// Both layouts are made of rows of four 32-bit words.
inline constexpr std::size_t uniform_word = 4;
inline constexpr std::size_t uniform_row = 16;

constexpr std::size_t align_up(std::size_t offset, std::size_t alignment) {
  return (offset + alignment - 1) / alignment * alignment;
}

/// The room that an array, a matrix or a struct takes if its data ends at `end`. In std140 it owns
/// the rest of its last row; in a cbuffer the next member may move in there.
constexpr std::size_t room_for(Packing packing, std::size_t end) {
  return packing == Packing::std140 ? align_up(end, uniform_row) : end;
}

template <class T>
inline constexpr bool is_uniform_real = std::is_same_v<T, float> || std::is_same_v<T, double>;

template <class T>
inline constexpr bool is_uniform_scalar =
    is_uniform_real<T> || std::is_enum_v<T> || std::is_same_v<T, bool> || std::is_same_v<T, int> ||
    std::is_same_v<T, unsigned>;

template <class T>
inline constexpr bool is_uniform_array = std::is_array_v<T>;
template <class T, std::size_t Count>
inline constexpr bool is_uniform_array<std::array<T, Count>> = true;

/// How a T lies in a buffer. Each kind of type gives its `size` in bytes, `start(offset)`, which is
/// the first place for it at or after `offset`, and `write(value, bytes)`.
template <Packing Rules, class T, class = void>
struct Uniform {
  static_assert(
      sizeof(T) == 0,
      "whorl: a shader has no such type; use float, double, int, unsigned, bool, an enum, "
      "a GLM vector or square matrix, or a plain struct or array");
  // So that the assertion is the only error.
  static constexpr std::size_t size = 0;
  static constexpr std::size_t start(std::size_t offset) { return offset; }
  static void write(const T& /*value*/, std::uint8_t* /*bytes*/) {}
};

template <Packing Rules, class T>
struct Uniform<Rules, T, std::enable_if_t<is_uniform_scalar<T>>> {
  static constexpr std::size_t size = uniform_word;
  static constexpr std::size_t start(std::size_t offset) { return offset; }
  static void write(T value, std::uint8_t* bytes) {
    // A negative int or enumerator keeps its bits as an unsigned word.
    using Word = std::conditional_t<is_uniform_real<T>, float, std::uint32_t>;
    const auto word = static_cast<Word>(value);
    std::memcpy(bytes, &word, size);
  }
};

template <Packing Rules, glm::length_t Length, class T, glm::qualifier Qualifier>
struct Uniform<Rules, glm::vec<Length, T, Qualifier>,
               std::enable_if_t<is_uniform_scalar<T> && (Length >= 2)>> {
  static constexpr std::size_t size = uniform_word * static_cast<std::size_t>(Length);
  static constexpr std::size_t start(std::size_t offset) {
    if (Rules == Packing::std140) return align_up(offset, Length == 2 ? size : uniform_row);
    // A cbuffer asks only that a vector stay within one row.
    return offset % uniform_row + size <= uniform_row ? offset : align_up(offset, uniform_row);
  }
  static void write(const glm::vec<Length, T, Qualifier>& vector, std::uint8_t* bytes) {
    for (glm::length_t i = 0; i < Length; ++i)
      Uniform<Rules, T>::write(vector[i], bytes + uniform_word * static_cast<std::size_t>(i));
  }
};

/// An array's elements or a matrix's columns, each of which starts a row.
template <Packing Rules, class Element, class Index, Index Count>
struct UniformSequence {
  static_assert(!is_uniform_array<Element>, "whorl: an array has one dimension; compute the index");
  static_assert(Count > 0, "whorl: a shader cannot have an empty array");

  using Item = Uniform<Rules, std::remove_const_t<Element>>;
  static constexpr std::size_t stride = align_up(Item::size, uniform_row);
  static constexpr std::size_t size =
      room_for(Rules, stride* static_cast<std::size_t>(Count > 0 ? Count - 1 : 0) + Item::size);
  static constexpr std::size_t start(std::size_t offset) { return align_up(offset, uniform_row); }
  template <class Sequence>
  static void write(const Sequence& sequence, std::uint8_t* bytes) {
    for (Index i = 0; i < Count; ++i)
      Item::write(sequence[i], bytes + stride * static_cast<std::size_t>(i));
  }
};

template <Packing Rules, class T, std::size_t Count>
struct Uniform<Rules, T[Count]> : UniformSequence<Rules, T, std::size_t, Count> {};

template <Packing Rules, class T, std::size_t Count>
struct Uniform<Rules, std::array<T, Count>> : UniformSequence<Rules, T, std::size_t, Count> {};

template <Packing Rules, glm::length_t Size, class T, glm::qualifier Qualifier>
struct Uniform<Rules, glm::mat<Size, Size, T, Qualifier>>
    : UniformSequence<Rules, glm::vec<Size, T, Qualifier>, glm::length_t, Size> {};

/// Where the last of these members ends.
template <Packing Rules, class... Members>
constexpr std::size_t end_of_members(TypeList<Members...> /*members*/) {
  std::size_t offset = 0;
  ((offset = Uniform<Rules, Members>::start(offset) + Uniform<Rules, Members>::size), ...);
  return offset;
}

template <Packing Rules, class T>
struct Uniform<
    Rules, T,
    std::enable_if_t<std::is_class_v<T> && std::is_aggregate_v<T> && !is_uniform_array<T>>> {
  static constexpr std::size_t size =
      room_for(Rules, detail::end_of_members<Rules>(MemberTypes<T>()));
  static constexpr std::size_t start(std::size_t offset) { return align_up(offset, uniform_row); }
  static void write(const T& value, std::uint8_t* bytes) {
    std::size_t offset = 0;
    detail::with_members(value,
                         [&](const auto&... members) { (append(members, bytes, offset), ...); });
  }

 private:
  template <class Member>
  static void append(const Member& member, std::uint8_t* bytes, std::size_t& offset) {
    offset = Uniform<Rules, Member>::start(offset);
    Uniform<Rules, Member>::write(member, bytes + offset);
    offset += Uniform<Rules, Member>::size;
  }
};

template <Packing Rules, class T>
auto pack_uniform(const T& value) {
  std::array<std::uint8_t, align_up(Uniform<Rules, T>::size, uniform_row)> bytes{};
  Uniform<Rules, T>::write(value, bytes.data());
  return bytes;
}

}  // namespace detail

/// The bytes of a GLSL `layout(std140) uniform` block whose only member is the emitted form of
/// `value`, as a `std::array<std::uint8_t, N>`. N is a multiple of 16, and the padding is zero.
///
/// `value` is a plain struct of up to 64 members, or a C array or `std::array` of them. A member is
/// a float, double, int, unsigned, bool or enum, a GLM vector of those, a square GLM matrix,
/// another such struct, or a one-dimensional array of any of these. As in the emitted struct, a
/// double becomes a float, an enum an int, and a bool four bytes.
template <class T>
[[nodiscard]] auto pack_std140(const T& value) {
  return detail::pack_uniform<detail::Packing::std140>(value);
}

/// Like `pack_std140`, for an HLSL `cbuffer` as FXC and DXC lay it out for Direct3D, with their
/// default of `column_major` matrices. Compilers that turn HLSL into SPIR-V may use other layouts.
template <class T>
[[nodiscard]] auto pack_cbuffer(const T& value) {
  return detail::pack_uniform<detail::Packing::cbuffer>(value);
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
