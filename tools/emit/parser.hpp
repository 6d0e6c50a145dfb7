// A recursive-descent parser for the portable subset. Its parts are in parse_*.cpp; load_program
// in program.hpp is the way in.
#pragma once

#include <functional>

#include "emit/tokenizer.hpp"
#include "emit/typing.hpp"

namespace whorl::tool {

/// What `using` has declared. It carries over from one file to the next, as in C++.
struct Aliases {
  std::map<std::string, Type> types;
  /// From a qualified name, of a function or a namespace, to the one that it stands for.
  std::map<std::string, std::string> names;
  std::set<std::string> open_namespaces = {"whorl"};
  std::set<std::string> shader_names;
};

class Parser {
 public:
  /// Called for each `#include "path"`, before the rest of the file is parsed.
  using Include = std::function<void(const std::string& path, const Token& where)>;

  Parser(Program& program, Aliases& aliases, std::string file, std::string_view source);
  void parse_file(const Include& include);

 private:
  /// Counts how deeply the parser has recursed, for as long as it lives.
  class Nesting {
   public:
    explicit Nesting(Parser& parser);
    ~Nesting() { --parser_.depth_; }
    Nesting(const Nesting&) = delete;
    Nesting& operator=(const Nesting&) = delete;

   private:
    Parser& parser_;
  };

  // parse_tokens.cpp
  void run_directives(const Include& include);
  const Token& peek(std::size_t ahead = 0) const;
  const Token& take();
  bool sees(std::string_view text, std::size_t ahead = 0) const;
  bool accept(std::string_view text);
  void expect(std::string_view text);
  std::string expect_name();
  void skip_specifiers();
  void skip_past_semicolon();
  [[noreturn]] void fail(const Token& token, const std::string& message) const;
  [[noreturn]] void fail_expected(const std::string& what) const;

  /// Runs a type rule, and reports its error at `token`.
  template <class Rule>
  Expression at(const Token& token, const Rule& rule) const {
    try {
      return rule();
    } catch (const TypeError& error) {
      fail(token, error.what());
    }
  }

  // parse_types.cpp
  std::string parse_qualified_name();
  std::vector<std::string> candidates_for(const std::string& name) const;
  std::string qualify(const std::string& name) const;
  std::optional<Type> try_type();
  std::optional<Type> try_named_type(const std::string& name);
  Type parse_type();
  Type parse_type_argument();

  // parse_declarations.cpp
  void parse_declarations();
  void parse_declaration();
  void parse_namespace();
  void parse_using();
  void parse_template_header();
  void parse_structure(Declaration& declaration);
  void parse_enumeration(Declaration& declaration);
  void parse_function(Declaration& declaration);
  void parse_constant(Declaration& declaration, const Type& type, bool is_const);
  void add(Declaration declaration, const Token& where);

  // parse_statements.cpp
  Statement parse_block();
  void parse_statement(std::vector<Statement>& into);
  Statement parse_body();
  Statement parse_branch();
  Statement parse_loop();
  bool try_locals(std::vector<Statement>& into);
  Variable parse_variable(Type type);
  int parse_array_size();
  void declare(const Variable& variable, const Token& where);
  const Variable* find_local(const std::string& name) const;

  // parse_expressions.cpp
  Expression parse_expression(int lowest = 1);
  Expression parse_condition();
  Expression parse_value(const Type& type);
  Expression parse_construction(const Type& type);
  Expression parse_unary();
  Expression parse_primary();
  Expression parse_name();
  std::optional<Expression> try_global(const std::string& qualified, const Token& where);
  Operands parse_arguments(const std::vector<Type>& expected = {});
  [[noreturn]] void fail_unknown_name(const Token& where, const std::string& name) const;

  Program& program_;
  Aliases& aliases_;
  std::string file_;
  std::vector<Token> tokens_;
  std::size_t at_ = 0;
  int depth_ = 0;
  int loop_depth_ = 0;
  std::vector<std::string> namespaces_;
  /// The template's parameters, and the aliases declared within the function.
  std::map<std::string, Type> local_types_;
  std::vector<std::map<std::string, Variable>> scopes_;
  Type return_type_;
};

}  // namespace whorl::tool
