// Random expressions over the variables that are in scope.
#pragma once

#include <random>
#include <string>
#include <vector>

#include "support/text.hpp"

namespace whorl::test {

/// A kind of value. The first four are their own number of components.
enum Sort { real = 1, vec2, vec3, vec4, whole, bits, truth, mat2, mat3 };

struct Name {
  std::string text;
  Sort sort;
  bool per_pixel;
};

class Expressions {
 public:
  explicit Expressions(std::uint32_t seed) : random_(seed) {}

  std::vector<Name> names;
  /// Whether conditions may differ from pixel to pixel, which lanes cannot run.
  bool may_branch = false;

  int below(int count) { return static_cast<int>(random_() % static_cast<unsigned>(count)); }
  bool one_in(int count) { return below(count) == 0; }

  template <class Item>
  Item one_of(const std::vector<Item>& items) {
    return items[static_cast<std::size_t>(below(static_cast<int>(items.size())))];
  }

  static std::string type_name(Sort sort, bool per_pixel) {
    std::string number = per_pixel ? "T" : "float";
    if (sort == whole) return "int";
    if (sort == bits) return per_pixel ? "Uint<T>" : "unsigned";
    if (sort == truth) return per_pixel ? "Mask<T>" : "bool";
    if (sort == real) return number;
    return (sort >= mat2 ? "Mat" + std::to_string(sort - mat2 + 2) : "Vec" + std::to_string(sort)) +
           "<" + number + ">";
  }

  /// It differs from pixel to pixel only if `per_pixel` allows.
  std::string make(Sort sort, bool per_pixel, int depth) {
    std::vector<std::string> own;
    for (const Name& name : names) {
      if (name.sort == sort && (per_pixel || !name.per_pixel)) own.push_back(name.text);
    }
    if (depth <= 0 && !own.empty() && !one_in(3)) return one_of(own);
    return fill(one_of(depth <= 0 ? leaves(sort) : forms(sort)), sort, per_pixel, depth - 1);
  }

  /// In a pattern, `$` and a letter stand for:
  ///   a  a value of `sort`     g  that, or one number    r  a real    s  a real or a whole number
  ///   i  an int    k  bits     c  a condition            b  a condition to branch on
  ///   2, 3, 4  a vector        v  a vector for a matrix  m  a matrix for a vector
  ///   T  the number type       V  the type of `sort`     j  a shift that moves with the inputs
  std::string fill(const std::string& pattern, Sort sort, bool per_pixel, int depth) {
    std::string text;
    for (std::size_t i = 0; i < pattern.size(); ++i)
      text += pattern[i] == '$' ? hole(pattern[++i], sort, per_pixel, depth) : pattern.substr(i, 1);
    return text;
  }

 private:
  using Patterns = std::vector<std::string>;

  std::string hole(char letter, Sort sort, bool per_pixel, int depth) {
    const bool varies = per_pixel && !one_in(4);
    const int deep = one_in(3) ? depth - 1 : depth;
    switch (letter) {
      case 'a':
        return make(sort, varies, deep);
      case 'g':
        return one_in(2) ? make(sort, varies, deep) : hole('s', sort, per_pixel, depth);
      case 'r':
        return make(real, varies, deep);
      case 's':
        if (one_in(12)) return "(" + make(bits, varies, deep) + " & 3u)";
        return make(one_in(3) ? whole : real, varies, deep);
      case 'i':
        return make(whole, false, deep);
      case 'k':
        return make(bits, varies, deep);
      case 'c':
        return make(truth, varies, deep);
      case 'b':
        return make(truth, per_pixel && may_branch, deep);
      case 'v':
        return make(static_cast<Sort>(sort - mat2 + vec2), varies, deep);
      case 'm':
        return make(static_cast<Sort>(sort - vec2 + mat2), varies, deep);
      case 'T':
        return type_name(real, per_pixel);
      case 'V':
        return type_name(sort, per_pixel);
      case 'j':
        return (varies ? one_of<std::string>({"x", "y"}) : "u") + " * 0." +
               std::to_string(101 + below(800)) + "7f";
      default:
        return make(static_cast<Sort>(letter - '0'), varies, deep);
    }
  }

  static Patterns leaves(Sort sort) {
    switch (sort) {
      case real:
        return {"0.25f", "1.5f", "-0.75f", "2.0f", "0.3", "$T(1)", "GAIN", "gain", "$T(pi)", "u"};
      case vec2:
        return {"$V($s, $s)", "$V(0.5f)", "$V(1, -2)"};
      case vec3:
        return {"$V($s, $s, $s)", "$V($2, 1)", "Rgb(0.2f, 0.4f, 1.5f)", "$V($r)"};
      case vec4:
        return {"$V($2, $2)", "$V($s, $3)", "$V(2)"};
      case whole:
        return {"0", "1", "2", "3", "-2", "n", "STEPS"};
      case bits:
        return {"1u", "7u", "0x9E3779B1u", "4000000000u", "unsigned(n)", "to_uint($j * 9.0f)"};
      case truth:
        return {"true", "false", "(n < 0)", "($j > 0.1f)"};
      case mat2:
        return {"$V(0.8f, 0.6f, -0.5f, $r)", "$V($v, $v)", "$V(1.5f)"};
      default:
        return {"$V($v, $v, $v)", "$V(1, 0, $r, 0.5f, -1, 0, 0, 0.25f, 1)"};
    }
  }

  /// On numbers and vectors alike. Each keeps its arguments in its domain.
  static Patterns arithmetic() {
    return tool::split(
        "($a + $g)|($g - $a)|($a * $g)|($g * $a)|($a / (abs($V($g)) + 1))|(- $a)|(+ $a)|abs($a)|"
        "sin($a)|cos($a)|tan(sin($a))|asin(sin($a) * 0.9f)|acos(cos($a) / "
        "2)|atan($a)|tanh($a)|radians($a)|degrees($a / 60)|"
        "sqrt(abs($a) + 0.1f)|inverse_sqrt(abs($a) + 1)|exp(sin($a))|exp2(min($a, 2))|"
        "log(abs($a) + 1)|log2(max($a, 0.5f))|saturate($a)|floor($a + $j)|ceil($a + $j)|"
        "fract($a + $j)|round($a + $j)|trunc($a + $j)|sign($a + $j)|mod($a + $j, 2)|"
        "mod($g + $j, abs($a) + 0.5f)|mod($a + $j, -1.5f)|min($a, $g)|min($g, $a)|max($a, $g)|"
        "max($g, $a)|clamp($a, -1, 2)|clamp($g, -abs($a), abs($V($g)))|mix($a, $g, $g)|"
        "mix($g, $a, 0.25f)|mix($g, $g, saturate($a))|step($g, $a + $j)|step($a + $j, $g)|"
        "pow(abs($a) + 0.5f, 2)|pow($a, 3)|pow($a, 2.0)|pow(saturate($a) + 0.1, 1.5)|pow(2, "
        "sin($a))|"
        "whorl::pow($a, $V(2))|atan2($a + $j, $g)|atan($g + $j, $a)|select($c, $a, $g)|"
        "select($c, $g, $a)|($b ? $V($a) : $V($a))|($b ? $a : $a)",
        '|');
  }

  static Patterns forms(Sort sort) {
    Patterns all = sort <= vec4 ? arithmetic() : Patterns();
    const auto add = [&](const char* more) {
      for (const std::string& pattern : tool::split(more, ';')) all.push_back(pattern);
    };
    if (sort == real) {
      add("$2.y;$3.b;$4.w;$3[1];dot($2, $2);dot($3, $3);length($4 + 0.1f);distance($2, $2 + $j);"
          "smoothstep(-1, 2, $r);smoothstep($r - 9, $r + 9, u);smoothstep($r - 9, 9, "
          "$T($r));square($r);square($s);$T($c);"
          "$T($k) / 4294967296.0f;(($k >> 28) * 0.25f);(0.5 - ($k % 5u));hash_to_unit($k);"
          "hash_to_unit<$T>($k);hash_to_unit_3($k).y;select($c, $i, $i) / 2;($b ? $s : $r);"
          "floor($i) / 2;sqrt(abs($i) + 1);(min($i, $i) / 2 + $r);(max($i, 1.0f) / 2);blend($r, "
          "$s);"
          "blend($T($r), $T($r));halve($i + $r);Pair<$T>{$r, $T($r)}.second;Tint{}.twice;"
          "Tint{u}.twice;static_cast<$T>($s);wrap($T($r + $j), 2);game::wave($r);mod($i + $j, 3)");
    }
    if (sort >= vec2 && sort <= vec4) {
      add("smoothstep(-1, 2, $a);smoothstep($V($g) - 9, 9, $g);smoothstep($a - 9, $a + 9, $a);"
          "whorl::smoothstep($r + 9, $r - 9, $a);whorl::smoothstep($V(-9), $V($a), $V($g) - 20);"
          "normalize($a + $j);reflect($a, normalize($a + $j));"
          "refract(normalize($a + $j), normalize($a + $j), 0.7f);$V($4)");
    }
    if (sort == vec2 || sort == vec3) add("($m * $a);($a * $m);mul($m, $a);mul($a, $m);$m[1]");
    if (sort == vec2) add("rotate_2d($a, $s);rotate_2d($V($a), $s);game::reflect($a, $a)");
    if (sort == vec3) add("cross($a, $a)");
    if (sort == whole) {
      add("($i + $i);($i - $i);($i * $i % 5);($i / 2);($i % 3);($i / (abs($i) + 1));abs($i);"
          "sign($i);min($i, $i);max($i, 1);clamp($i, -2, 3);(- $i);($i & 3);($i >> 1);"
          "int(u * 2.7f);int($b);($b ? $i : $i);int($k & 3u)");
    }
    if (sort == bits) {
      add("($k + $k);($k - $i);($k * $k);($k ^ $k);($k | $k);($k & $k);(~$k);(- $k);($k >> 3);"
          "($k << 5u);($k >> ($k & 15u));(1u << ($k & 7u));($k / ($k | 1u));($k % 7u);($k / 3);"
          "min($k, $k);max($k, 5u);clamp($k, 2u, 0xF0000000u);select($c, $k, $k);select($c, $k, 1);"
          "hash_bits($k);hash_cell(floor($2 + $j), $i);$V($c);($b ? $k : $k);to_uint($r + $j)");
    }
    if (sort == truth) {
      add("($r + $j < $s);($s >= $r + $j);($i == $i);($i < $i);($k < $k);($k >= $k);($k > 9.5f);"
          "(($k & 1u) == 0u);($k % 3u != 1);($k <= $i);(!$c);($c && $c);($c || $c);($c == $c);"
          "($c != $c);($b ? $c : $c)");
    }
    if (sort >= mat2)
      add("($a * $a);mul($a, $a);transpose($a);($a * 0.5f);($s * $a);$V($a);($a + $a);($a - $a);(- "
          "$a);($a / 2);($a / (abs($r) + 1));inverse($a * 0.02f + $V(2))");
    return all;
  }

  std::mt19937 random_;
};

}  // namespace whorl::test
