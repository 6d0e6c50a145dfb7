// A recursive-descent parser for the portable subset. Its parts are in parse_*.cpp; load_program
// in program.hpp is the way in.
#pragma once

#include "emit/scopes.hpp"
#include "emit/typing.hpp"

namespace whorl::tool {

class Parser {
 public:
  Parser(Program& program, Surroundings& surroundings, std::string file, std::string_view source);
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
  const Token& peek(std::size_t ahead = 0) const;
  const Token& take();
  bool sees(std::string_view text, std::size_t ahead = 0) const;
  bool accept(std::string_view text);
  void expect(std::string_view text);
  std::string expect_name();
  void skip_specifiers();
  void skip_past_semicolon();
  void skip_block();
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
  std::optional<Type> try_type();
  std::optional<Type> try_named_type(const Token& where, const std::string& name);
  Type parse_type();
  Type parse_type_argument();

  // parse_declarations.cpp
  void parse_declarations();
  void parse_declaration();
  void parse_namespace();
  void parse_using();
  std::string resolved(const std::string& name) const;
  void parse_template_header(Declaration& declaration);
  void parse_structure(Declaration& declaration);
  void parse_enumeration(Declaration& declaration);
  Variable parse_parameter(std::size_t index);
  void parse_function(Declaration& declaration);
  void parse_constant(Declaration& declaration, const Type& type, bool is_const);
  void add(Declaration declaration, const Token& where);

  // parse_statements.cpp
  Statement parse_block();
  Statement parse_statements();
  void parse_statement(std::vector<Statement>& into);
  Statement parse_body();
  Statement parse_branch();
  Statement parse_return();
  bool try_locals(std::vector<Statement>& into, bool is_counter = false);
  bool is_same_each_call(const Expression& value);
  Variable parse_variable(Type type);
  int count_items(std::size_t ahead) const;
  Expression with_constants(Expression value);
  int parse_array_size();
  void declare(const std::string& name, const Variable& variable, const Token& where);

  // parse_loops.cpp
  Statement parse_for();
  Statement parse_while();
  Statement parse_do();
  Statement parse_switch();
  Statement parse_case_body();

  // parse_expressions.cpp
  Expression parse_expression(int lowest = 1);
  Expression parse_condition();
  Expression parse_value(const Type& type);
  Expression parse_construction(const Type& type);
  Expression parse_unary();
  Expression parse_primary();
  Operands parse_arguments(const std::vector<Type>& expected = {});
  Expression make_branch_condition(const Token& first, Expression value);
  void note_changes(const Expression& expression);

  // parse_names.cpp
  Expression parse_name();
  Expression parse_call(const Token& where, const std::string& name, const Meanings& meanings);
  void require_one(const Token& where, const std::string& name,
                   const std::vector<std::string>& meanings) const;
  [[noreturn]] void fail_unknown_name(const Token& where, const std::string& name) const;

  Program& program_;
  Surroundings& surroundings_;
  std::string file_;
  std::vector<Token> tokens_;
  std::size_t at_ = 0;
  int depth_ = 0;
  int loop_depth_ = 0;
  int switch_depth_ = 0;
  Scopes scopes_;

  // Of the declaration that is being read:
  bool is_in_function_ = false;
  Type return_type_;
  std::string scalar_only_;
  /// The variables that have been changed so far.
  std::set<std::string> changed_;
  /// Those whose first value is being read.
  std::vector<std::string> being_declared_;
  /// The names that it has used from outside itself.
  std::set<std::string> outer_names_;
};

}  // namespace whorl::tool
