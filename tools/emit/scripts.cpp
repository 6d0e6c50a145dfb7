#include "emit/scripts.hpp"

#include <algorithm>
#include <charconv>

#include "support/error.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

using Patterns = std::map<std::string, std::string>;

/// `own`, and for the rest what JavaScript and C# share. `math` is how they call a function.
Patterns with_usual_patterns(Patterns own, std::string (*math)(const std::string&)) {
  for (const std::string symbol : {"+", "-", "*", "/", "<", "<=", "==", "&&", "||"})
    own.emplace(symbol, "($0 " + symbol + " $1)");
  for (const char* name : {"abs", "floor", "sqrt", "sin", "cos", "tan", "tanh", "log"})
    own.emplace(name, math(name) + "($0)");
  for (const char* name : {"pow", "atan2"}) own.emplace(name, math(name) + "($0, $1)");
  own.insert({{"negate", "(-$0)"},
              {"!", "(!$0)"},
              {"choose", "($0 ? $1 : $2)"},
              {"min", "least($0, $1)"},
              {"max", "most($0, $1)"},
              {"index", "$0"},
              {"load", "$0[$1]"},
              {"store", "$0[$1] = $2;"},
              {"assign", "$0 = $1;"},
              {"branch", "if ($0) {"},
              {"otherwise", "} else {"},
              {"loop", "for (;;) {"},
              {"leave", "break;"},
              {"again", "continue;"},
              {"end", "}"},
              {"empty", ""},
              {"give_back", "return $0;"}});
  own.emplace("store_float", own.at("store"));
  return own;
}

ScriptLanguage javascript() {
  return {"javascript",
          "// Written by Whorl from its C++. Do not edit it.\n"
          "const least = (a, b) => (a < b ? a : b);\nconst most = (a, b) => (a > b ? a : b);\n",
          "",
          "  ",
          0,
          {"export function $0($1) {", "export function $0($1) {"},
          {"$0", "$0", "$0"},
          with_usual_patterns({{"number", "let $0 = $1;"},
                               {"condition", "let $0 = $1;"},
                               {"&", "($0 & $1)"},
                               {"|", "($0 | $1)"},
                               {"^", "($0 ^ $1)"}},
                              [](const std::string& name) { return "Math." + name; })};
}

ScriptLanguage gdscript() {
  const std::string head = "@warning_ignore(\"unused_parameter\")\nstatic func $0($1) -> ";
  return {"gdscript",
          "extends RefCounted\n## Written by Whorl from its C++. Do not edit it.\n",
          "",
          "\t",
          0,
          {head + "void:", head + "float:"},
          {"$0: float", "$0: PackedFloat64Array", "$0: PackedFloat32Array"},
          with_usual_patterns({{"number", "var $0: float = $1"},
                               {"condition", "var $0: bool = $1"},
                               {"&", "float(int($0) & int($1))"},
                               {"|", "float(int($0) | int($1))"},
                               {"^", "float(int($0) ^ int($1))"},
                               {"&&", "($0 and $1)"},
                               {"||", "($0 or $1)"},
                               {"!", "(not $0)"},
                               {"choose", "($1 if $0 else $2)"},
                               {"abs", "absf($0)"},
                               {"floor", "floorf($0)"},
                               {"min", "minf($0, $1)"},
                               {"max", "maxf($0, $1)"},
                               {"index", "int($0)"},
                               {"store", "$0[$1] = $2"},
                               {"assign", "$0 = $1"},
                               {"branch", "if $0:"},
                               {"otherwise", "else:"},
                               {"loop", "while true:"},
                               {"leave", "break"},
                               {"again", "continue"},
                               {"end", ""},
                               {"empty", "pass"},
                               {"give_back", "return $0"}},
                              [](const std::string& name) { return name; })};
}

ScriptLanguage csharp() {
  return {"csharp",
          "// Written by Whorl from its C++. Do not edit it.\nusing System;\n"
          "using System.Runtime.CompilerServices;\n\n"
          "#pragma warning disable 162, 1718  // Constants can decide a branch.\n\n"
          "namespace $0 {\n  public static class Formulas {\n"
          "    static double least(double a, double b) { return a < b ? a : b; }\n"
          "    static double most(double a, double b) { return a > b ? a : b; }\n"
          "    // In a long function, Math.Floor crashes the compiler of Mono 6.8.\n"
          "    [MethodImpl(MethodImplOptions.NoInlining)]\n"
          "    static double floor(double x) { return Math.Floor(x); }\n",
          "  }\n}\n",
          "  ",
          2,
          {"public static void $0($1) {", "public static double $0($1) {"},
          {"double $0", "double[] $0", "float[] $0"},
          with_usual_patterns({{"number", "double $0 = $1;"},
                               {"condition", "bool $0 = $1;"},
                               {"&", "(double)((long)$0 & (long)$1)"},
                               {"|", "(double)((long)$0 | (long)$1)"},
                               {"^", "(double)((long)$0 ^ (long)$1)"},
                               {"floor", "floor($0)"},
                               {"index", "(int)$0"},
                               {"load", "(double)$0[$1]"},
                               {"store_float", "$0[$1] = (float)$2;"}},
                              [](const std::string& name) {
                                return "Math." +
                                       std::string(1, static_cast<char>(name[0] - 'a' + 'A')) +
                                       name.substr(1);
                              })};
}

std::string with_operands(const std::string& pattern, const std::vector<std::string>& operands) {
  std::string text;
  for (std::size_t i = 0; i < pattern.size(); ++i)
    text += pattern[i] == '$' ? operands.at(static_cast<std::size_t>(pattern[++i] - '0'))
                              : std::string(1, pattern[i]);
  return text;
}

class ScriptPrinter {
 public:
  ScriptPrinter(const ScriptLanguage& language, const LoweredFunction& function)
      : language_(language),
        function_(function),
        steps_(function.code.steps()),
        depth_(language.depth) {}

  std::string print(const std::string& name) {
    std::vector<std::string> parameters;
    for (const ScriptParameter& parameter : function_.parameters)
      parameters.push_back(with_operands(
          language_.parameters[static_cast<std::size_t>(parameter.kind)], {parameter.name}));
    open(with_operands(language_.heads[function_.returns ? 1 : 0], {name, join(parameters, ", ")}));
    const std::vector<bool> is_needed = function_.code.needed();
    for (std::size_t i = 0; i < steps_.size(); ++i) {
      for (const Scalar& operand : steps_[i].operands) {
        if (is_needed[i]) users_[operand.step].push_back(i);
      }
      if (steps_[i].kind == Step::assign)
        last_changes_[steps_[i].operands[0].step] = static_cast<int>(i);
    }
    for (std::size_t i = 0; i < steps_.size(); ++i) {
      if (is_needed[i]) print_step(static_cast<int>(i), steps_[i]);
    }
    close("end");
    return text_;
  }

 private:
  using Step = ScalarStep::Kind;

  std::string spell(const std::string& key, const std::vector<std::string>& operands = {}) const {
    return with_operands(language_.patterns.at(key), operands);
  }

  void add_line(const std::string& line) {
    is_block_empty_ = false;
    for (int i = 0; i < depth_ && !line.empty(); ++i) text_ += language_.indent;
    if (!line.empty()) text_ += line + "\n";
  }

  void open(const std::string& line) {
    add_line(line);
    ++depth_;
    is_block_empty_ = true;
  }

  void close(const std::string& key) {
    if (is_block_empty_) add_line(spell("empty"));
    --depth_;
    if (key == "otherwise") return open(spell(key));
    add_line(spell(key));
  }

  std::string text_of(const Scalar& scalar) const {
    if (!scalar.is_constant()) return values_.at(scalar.step);
    if (scalar.is_condition) return scalar.is(0.0) ? "false" : "true";
    std::array<char, 32> digits{};
    std::string text(digits.data(),
                     std::to_chars(digits.begin(), digits.end(), scalar.constant).ptr);
    if (text.find_first_of(".e") == std::string::npos) text += ".0";
    return text[0] == '-' ? "(" + text + ")" : text;
  }

  std::string index_of(const Scalar& scalar) const {
    return scalar.is_constant() ? std::to_string(static_cast<int>(scalar.constant))
                                : spell("index", {text_of(scalar)});
  }

  /// An operation that is used once, and in the same block, is written inline.
  void define(int number, const ScalarStep& step, const std::string& value) {
    const std::vector<std::size_t>& users = users_[number];
    if (step.kind == Step::operation && users.size() == 1 &&
        steps_[users[0]].parent == step.parent && value.size() < 60) {
      values_[number] = value;
      return;
    }
    values_[number] = "v" + std::to_string(names_++);
    add_line(spell(step.is_condition ? "condition" : "number", {values_[number], value}));
  }

  void print_step(int number, const ScalarStep& step) {
    std::vector<std::string> operands;
    for (const Scalar& operand : step.operands) operands.push_back(text_of(operand));
    switch (step.kind) {
      case Step::argument:
        values_[number] = step.text;
        return;
      case Step::operation:
        return define(number, step, spell(step.text, operands));
      case Step::load:
        return define(number, step, spell("load", {step.text, index_of(step.operands[0])}));
      case Step::variable:
      case Step::copy: {
        // A variable that is never assigned again needs no copy.
        const bool is_settled =
            last_changes_[step.kind == Step::copy ? step.operands[0].step : number] < number;
        if (!is_settled || operands[0].find(' ') != std::string::npos ||
            operands[0].find("(v") != std::string::npos)
          return define(number, step, operands[0]);
        values_[number] = operands[0];
        return;
      }
      case Step::store: {
        const bool is_float =
            std::ranges::find(function_.parameters, step.text, &ScriptParameter::name)->kind ==
            ScriptParameter::Kind::floats;
        return add_line(spell(is_float ? "store_float" : "store",
                              {step.text, index_of(step.operands[0]), operands[1]}));
      }
      case Step::assign:
        return add_line(spell("assign", operands));
      case Step::branch:
        return open(spell("branch", operands));
      case Step::loop:
        return open(spell("loop"));
      case Step::otherwise:
        return close("otherwise");
      case Step::end:
        return close("end");
      case Step::leave:
        return add_line(spell("leave"));
      case Step::again:
        return add_line(spell("again"));
      case Step::give_back:
        return add_line(spell("give_back", operands));
    }
  }

  const ScriptLanguage& language_;
  const LoweredFunction& function_;
  const std::vector<ScalarStep>& steps_;
  /// By the number of a step: the steps that read it, and how they write it.
  std::map<int, std::vector<std::size_t>> users_;
  std::map<int, std::string> values_;
  /// By the number of a variable.
  std::map<int, int> last_changes_;
  std::string text_;
  int depth_;
  int names_ = 0;
  bool is_block_empty_ = false;
};

}  // namespace

const ScriptLanguage& script_language(const std::string& name) {
  static const std::vector<ScriptLanguage> all = {javascript(), gdscript(), csharp()};
  return find_named(all, "language", name);
}

std::string print_script(const ScriptLanguage& language, const std::string& name,
                         const ScriptFunctions& functions) {
  std::string text = with_operands(language.opening, {name});
  for (const auto& [own, function] : functions)
    text += "\n" + ScriptPrinter(language, function).print(own);
  return text + language.closing;
}

}  // namespace whorl::tool
