// How each compiler is told what to inline, and what to expect.
#pragma once

// Marks a hot loop: all that it calls is inlined into it, at -O2 too. Define it as nothing for a
// quicker build of slower code.
#ifndef WHORL_FLATTEN
#if defined(__GNUC__) || defined(__clang__)
#define WHORL_FLATTEN __attribute__((flatten))
#elif defined(_MSC_VER) && _MSC_VER >= 1937
#define WHORL_FLATTEN [[msvc::flatten]]
#else
#define WHORL_FLATTEN
#endif
#endif

// Marks a small function on lanes, whose arguments must stay in registers.
#if defined(_MSC_VER)
#define WHORL_INLINE __forceinline
#elif defined(__GNUC__) && defined(__OPTIMIZE__)
#define WHORL_INLINE inline __attribute__((always_inline))
#else
#define WHORL_INLINE inline
#endif

// Marks a function that is too large to be copied into every hot loop that calls it.
#if defined(__GNUC__) || defined(__clang__)
#define WHORL_OUT_OF_LINE __attribute__((noinline)) WHORL_FLATTEN
#elif defined(_MSC_VER)
#define WHORL_OUT_OF_LINE WHORL_FLATTEN __declspec(noinline)
#else
#define WHORL_OUT_OF_LINE
#endif

// Marks a function that writes no memory, so that what its caller has read stays valid.
#if defined(__GNUC__) || defined(__clang__)
#define WHORL_PURE __attribute__((pure))
#else
#define WHORL_PURE
#endif

// Marks a condition that nearly always holds, so that registers are saved only where it does not.
#if defined(__GNUC__) || defined(__clang__)
#define WHORL_USUALLY(condition) __builtin_expect(condition, true)
#else
#define WHORL_USUALLY(condition) (condition)
#endif
