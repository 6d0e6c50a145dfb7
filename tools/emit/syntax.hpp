// The portable subset of C++ as a typed tree. The parser makes every conversion explicit, so a
// printer only has to spell things.
#pragma once

#include <deque>
#include <limits>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "emit/tokenizer.hpp"

namespace whorl::tool {

struct Declaration;
struct Surroundings;

/// Whether a number is a float or a double in C++. A shader has only floats, but C++ deduces
/// templates and chooses overloads by it.
enum class Precision {
  single,
  /// Double where T or Time is.
  follows,
  twice
};

struct Type {
  enum class Base {
    none,
    boolean,
    integer,
    unsigned_integer,
    real,
    matrix,
    texture,
    structure,
    enumeration
  };

  Base base = Base::none;
  /// The components of a real, or the columns of a matrix.
  int size = 1;
  /// The elements of an array, or 0.
  int count = 0;
  /// The declaration of a structure or an enumeration.
  const Declaration* named = nullptr;
  /// It is built on a value type T, so it may differ from pixel to pixel.
  bool per_pixel = false;
  /// It is built on `Time`: constant over a frame, and double on the CPU.
  bool is_time = false;
  bool is_color = false;
  Precision precision = Precision::single;
  /// Which parameter of the enclosing template it is built on, or -1.
  int parameter = -1;
  /// Whether C++ can tell that parameter from a value of this type.
  bool is_deduced = true;

  bool is(Base other) const { return base == other && count == 0; }
  bool is_whole() const { return is(Base::integer) || is(Base::unsigned_integer); }
  bool is_vector() const { return is(Base::real) && size > 1; }
  bool is_number() const { return is_whole() || (is(Base::real) && size == 1); }

  /// Whether the two are one type in a shader.
  bool same_as(const Type& other) const {
    return base == other.base && size == other.size && count == other.count && named == other.named;
  }
  /// Whether the two are made of one type of number on every back end.
  bool same_numbers_as(const Type& other) const {
    return per_pixel == other.per_pixel && precision == other.precision;
  }
  Type element() const {
    Type type = *this;
    type.count = 0;
    return type;
  }
};

struct Range {
  double low = -std::numeric_limits<double>::infinity();
  double high = std::numeric_limits<double>::infinity();
};

struct Expression {
  enum class Kind {
    literal,   // `text`
    variable,  // `text`, a local or a parameter
    global,    // `target`, a constant; or its enumerator `text`
    member,    // operand.`text`
    index,
    prefix,  // `text` operand
    postfix,
    binary,     // assignments too
    choice,     // a ? b : c
    group,      // parentheses that the author wrote
    call,       // of `target`
    primitive,  // `text`
    construct,  // a conversion, vector, matrix, array or struct from the operands
    defaults    // a struct with its default values
  };

  Kind kind = Kind::literal;
  Type type;
  std::string text;
  std::vector<Expression> operands;
  const Declaration* target = nullptr;
  /// The nodes in this tree. The parser limits it, which also bounds all recursion.
  int weight = 1;
  /// Some node of this tree changes a variable.
  bool changes = false;
  /// For a variable: whether it is const, and what is known of its value.
  bool is_const = false;
  Range range = {};
  /// It is a variable, or a part of one, that nothing has given a value yet.
  bool is_unset = false;
};

enum class Passing { value, const_reference, reference };

/// A local, a parameter, a member, a constant's value or an enumerator.
struct Variable {
  Type type;
  std::string name;
  std::optional<Expression> value;
  std::vector<Comment> comments;
  bool is_const = false;
  Passing passing = Passing::value;
};

struct Statement {
  enum class Kind { variable, expression, give_back, jump, branch, loop, block };

  Kind kind = Kind::block;
  Variable variable;
  /// The expression, the returned value, or the condition.
  std::optional<Expression> value;
  /// "break", "continue" or a "return" with no value.
  std::string text;
  /// A block's statements; a branch's then and else; a loop's start, step and body.
  std::vector<Statement> children;
  std::vector<Comment> comments;
  std::string remark;
};

struct Declaration {
  enum class Kind { function, structure, enumeration, constant };

  Kind kind = Kind::function;
  /// As in C++, with and without its namespaces.
  std::string qualified_name;
  std::string name;
  std::string shader_name;
  std::string file;
  int line = 0;
  std::vector<Comment> comments;
  /// Comments further above it, separated from its own by a blank line.
  std::vector<Comment> loose_comments;
  /// What a function returns.
  Type type;
  bool is_template = false;
  /// What its template parameters are, by their numbers, where a call does not say.
  std::map<int, Type> default_types;
  /// Parameters, members or enumerators; a constant has one entry.
  std::vector<Variable> variables;
  Statement body;
  /// The declarations that it names.
  std::set<const Declaration*> uses;
  /// The primitives that it calls.
  std::set<std::string> primitives;
  /// Where it, or a function that it calls, branches on a per-pixel value, as "file:line:column".
  /// Lanes cannot run it then.
  std::string scalar_only;

  /// "file:line", for messages.
  std::string place() const { return file + ":" + std::to_string(line); }
  bool is_internal() const {
    return ("::" + qualified_name).find("::detail::") != std::string::npos;
  }
};

/// Whorl's headers and then the user's, in the order of their text.
struct Program {
  Program() = default;
  // A copy would point into the original.
  Program(Program&&) = default;
  Program& operator=(Program&&) = default;

  std::deque<Declaration> declarations;
  std::map<std::string, const Declaration*> by_qualified_name;
  /// How many of the declarations are Whorl's own.
  std::size_t library_size = 0;
  /// The user's code names something of Whorl's with no `using namespace whorl`.
  bool assumes_namespace = false;
  /// What the parser needs to read further text into it.
  std::shared_ptr<Surroundings> surroundings;

  /// By its name in C++ or in a shader. The user's comes before Whorl's. Throws if there is none.
  const Declaration& find(const std::string& name) const;
  /// By its qualified name; null if there is none.
  const Declaration* lookup(const std::string& qualified_name) const;
};

/// A value that is not a struct or an array, reached from an outer one.
struct Leaf {
  /// Such as ".shape.center" or ".rings[2].life".
  std::string path;
  Type type;
  /// The member that it is, or is an element of; null if the outer value is itself the leaf.
  const Variable* member = nullptr;

  /// Its 32-bit words.
  int words() const { return type.base == Type::Base::matrix ? type.size * type.size : type.size; }
};

/// The leaves of a type, in memory order.
std::vector<Leaf> leaves_of(const Type& type);

/// A leaf for each number of the type. A texture and `void` have none.
std::vector<Leaf> components_of(const Type& type);
std::size_t component_count(const Type& type);

/// How C++ reaches each of those numbers, such as ".center[0]".
std::vector<std::string> component_paths(const Type& type);

/// `declared`, with `argument` in place of the template parameter that it is built on.
Type bound(Type declared, const Type& argument);

Type type_of(const Declaration& structure_or_enumeration);

/// Whether `type` is the struct with this qualified name.
bool is_named(const Type& type, const std::string& qualified);

/// Whether a parameter of `function` is.
bool takes_struct(const Declaration& function, const std::string& qualified);

/// The type as portable C++ spells it.
std::string cpp_name(const Type& type);

/// How tightly a binary operator binds, from 1 for assignments up. It is 0 for other text.
int precedence_of(std::string_view symbol);

/// The text of `///` comment lines, joined into a paragraph.
std::string documentation(const std::vector<Comment>& comments);

}  // namespace whorl::tool
