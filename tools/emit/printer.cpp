#include "emit/printer.hpp"

#include "emit/expression_printer.hpp"
#include "emit/names.hpp"
#include "emit/rewriting.hpp"
#include "emit/typing.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

/// Writes one declaration.
class DeclarationPrinter {
 public:
  DeclarationPrinter(const Language& language, const Declaration& declaration)
      : expressions(language, visible_names(language, declaration)),
        language_(language),
        declaration_(declaration) {
    if (language.adapt) language.adapt(declaration_);
  }

  std::string print() {
    comments(declaration_.comments);
    switch (declaration_.kind) {
      case Declaration::Kind::function:
        function();
        break;
      case Declaration::Kind::structure:
        structure();
        break;
      case Declaration::Kind::constant:
        constant(declaration_.variables[0], declaration_.shader_name);
        break;
      case Declaration::Kind::enumeration:
        for (const Variable& enumerator : declaration_.variables) {
          comments(enumerator.comments);
          constant(enumerator, enumerator_name(declaration_, enumerator.name));
        }
    }
    return std::move(text_);
  }

  /// A function that builds the struct from its members.
  std::string print_maker() {
    open_function(maker_name(declaration_), type_of(declaration_), declaration_.variables);
    const std::string result = start_result();
    for (const Variable& member : declaration_.variables) {
      line(result + "." + name_of(member) + " = " +
           expressions.local_name(member.name, member.type) + ";");
    }
    finish_result(result);
    return std::move(text_);
  }

  /// A function that stands for `?:` between two of the struct, which few languages have.
  std::string print_chooser() {
    const Type type = type_of(declaration_);
    const auto variable = [](const Type& of, const char* name) {
      return Expression{Expression::Kind::variable, of, name, {}};
    };
    open_function(chooser_name(declaration_), type,
                  {{{Type::Base::boolean}, "is_first", {}, {}},
                   {type, "first", {}, {}},
                   {type, "second", {}, {}}});
    statement(declaration_of(variable(type, "chosen"), variable(type, "second")));
    statement(branch_of(variable({Type::Base::boolean}, "is_first"),
                        assignment_of(variable(type, "chosen"), variable(type, "first"))));
    finish_result("chosen");
    return std::move(text_);
  }

  ExpressionPrinter expressions;

 private:
  static std::set<std::string> visible_names(const Language& language,
                                             const Declaration& declaration) {
    std::set<std::string> names = {language.spelled(declaration.shader_name)};
    // LOVE defines these as macros.
    names.insert({"number", "Image", "Texel"});
    // A local of such a name would hide the language's function.
    names.insert(declaration.primitives.begin(), declaration.primitives.end());
    for (const Declaration* used : declaration.uses) {
      for (const std::string& name : shader_names_of(*used)) names.insert(language.spelled(name));
    }
    return names;
  }

  void line(const std::string& text) { text_ += wrap_line(indent_, text); }

  void open(const std::string& text) {
    line(text.empty() ? "{" : text + " {");
    indent_ += 2;
  }

  void close(const std::string& text = "}") {
    indent_ -= 2;
    line(text);
  }

  /// The tags in Whorl's own comments are for its tools, and say nothing to a shader's reader.
  void comments(const std::vector<Comment>& lines) {
    for (const auto& [comment, number] : lines) {
      if (comment.starts_with("/// @") && declaration_.file.starts_with("whorl/")) continue;
      if (!comment.empty()) line(comment);
      if (comment.empty() && !text_.ends_with("{\n")) text_ += '\n';
    }
  }

  std::string definition(const Variable& variable, const std::string& name) {
    const std::string head = declarator(language_, variable.type, name);
    return variable.value ? head + " =" + soft_space + expressions.print(*variable.value) : head;
  }

  std::string local(const Variable& variable) {
    return (variable.is_const ? language_.fixed_keyword : language_.variable_keyword) +
           definition(variable, expressions.local_name(variable.name, variable.type));
  }

  void constant(const Variable& variable, const std::string& name) {
    line(language_.constant_keyword + definition(variable, language_.spelled(name)) + ";");
  }

  void open_function(const std::string& name, const Type& result,
                     const std::vector<Variable>& taken) {
    std::vector<std::string> parameters;
    for (const Variable& parameter : taken) {
      const std::string& own = expressions.local_name(parameter.name, parameter.type);
      const std::string plain = declarator(language_, parameter.type, own);
      const std::string whole_type =
          parameter.type.count > 0 ? language_.array.substr(0, language_.array.find('(')) : "$T";
      const std::string reference = replace_all(
          with_type(language_, replace_all(language_.reference_parameter, "$T", whole_type),
                    parameter.type),
          "$0", own);
      parameters.push_back(
          parameter.passing == Passing::reference ? replace_all(reference, "$D", plain) : plain);
    }
    const std::string& head =
        result.is(Type::Base::none) ? language_.procedure_head : language_.function_head;
    open(replace_all(replace_all(with_type(language_, head, result), "$0", language_.spelled(name)),
                     "$*", comma_list(parameters)));
  }

  std::string name_of(const Variable& member) const {
    return language_.spelled(member_name(declaration_, member.name));
  }

  std::string on_one_line(const std::string& head, const std::string& body) const {
    return head + " " + replace_all(language_.short_body, "$0", body + ";");
  }

  void function() {
    open_function(declaration_.shader_name, declaration_.type, declaration_.variables);
    contents(declaration_.body);
    close();
  }

  std::string start_result() {
    std::string result = expressions.local_name("result", {});
    for (const Variable& member : declaration_.variables) {
      if (member.name == "result") result = "whorl_result";
    }
    line(language_.variable_keyword + declarator(language_, type_of(declaration_), result) + ";");
    return result;
  }

  void finish_result(const std::string& result) {
    line("return " + result + ";");
    close();
  }

  /// Shaders have no default member values, so a function supplies them.
  void structure() {
    open("struct " + language_.spelled(declaration_.shader_name));
    for (const Variable& member : declaration_.variables) {
      comments(member.comments);
      const bool is_aligned =
          &member == declaration_.variables.data() || member.type.base == Type::Base::structure;
      line((is_aligned ? language_.aligned_member : "") +
           declarator(language_, member.type, name_of(member)) + language_.member_end);
    }
    close(language_.struct_end);
    text_ += '\n';
    open_function(defaults_name(declaration_), type_of(declaration_), {});
    const std::string result = start_result();
    for (const Variable& member : declaration_.variables) {
      assign_default(result, member);
    }
    finish_result(result);
  }

  void assign_default(const std::string& result, const Variable& member) {
    const std::string target = result + "." + name_of(member);
    const Expression whole{Expression::Kind::literal, type_of(declaration_), result, {}};
    const auto assignment = [&](const std::string& to, const Expression& value) {
      const Expression own =
          with_members(value, [&](const std::string& name) { return make_member(whole, name); });
      return to + " =" + soft_space + expressions.print(own);
    };
    if (member.type.count == 0) {
      line(assignment(target, member.value ? *member.value : make_construct(member.type, {})) +
           ";");
    } else if (member.value && member.value->kind == Expression::Kind::construct) {
      int index = 0;
      for (const Expression& element : member.value->operands)
        line(assignment(target + "[" + std::to_string(index++) + "]", element) + ";");
    } else {
      // Each loop has a counter of its own, which FXC keeps in scope after it.
      const std::string counter = "i#" + member.name;
      const std::string i = expressions.local_name(counter, {});
      const std::string start = local({{Type::Base::integer}, counter, make_number("0"), {}});
      line(on_one_line(
          "for (" + start + "; " + i + " < " + std::to_string(member.type.count) + "; " + i + "++)",
          assignment(target + "[" + i + "]", make_construct(member.type.element(), {}))));
    }
  }

  void contents(const Statement& body) {
    if (body.kind != Statement::Kind::block) return statement(body);
    for (const Statement& child : body.children) statement(child);
  }

  /// A statement that has no others inside it.
  std::string simple(const Statement& statement) {
    if (statement.kind == Statement::Kind::variable) return local(statement.variable);
    if (!statement.value) return statement.text;
    return (statement.kind == Statement::Kind::give_back ? "return " : "") +
           expressions.print(*statement.value);
  }

  void statement(const Statement& statement) {
    comments(statement.comments);
    if (statement.kind == Statement::Kind::branch) {
      branch(statement);
    } else if (statement.kind == Statement::Kind::loop) {
      const std::string start = simple(statement.children[0]);
      const std::string condition = simple(statement);
      const std::string step = simple(statement.children[1]);
      open(start.empty() && step.empty() ? "while (" + condition + ")"
                                         : "for (" + start + "; " + condition + "; " + step + ")");
      contents(statement.children[2]);
      close();
    } else if (statement.kind == Statement::Kind::block) {
      open("");
      contents(statement);
      close();
    } else {
      line(simple(statement) + ";" + (statement.remark.empty() ? "" : "  " + statement.remark));
    }
  }

  void branch(const Statement& first) {
    const std::string head = "if (" + simple(first) + ")";
    const Statement& then = first.children[0];
    const bool is_short = then.kind != Statement::Kind::block && then.children.empty() &&
                          then.comments.empty() && then.remark.empty();
    if (first.children.size() == 1 && is_short) {
      const std::string whole = on_one_line(head, simple(then));
      if (std::ssize(whole) + indent_ <= 100) return line(whole);
    }
    open(head);
    contents(then);
    for (const Statement* last = &first;
         last->kind == Statement::Kind::branch && last->children.size() == 2;) {
      last = &last->children[1];
      const bool chains = last->kind == Statement::Kind::branch;
      indent_ -= 2;
      open(chains ? "} else if (" + simple(*last) + ")" : "} else");
      contents(chains ? last->children[0] : *last);
    }
    close();
  }

  const Language& language_;
  Declaration declaration_;
  std::string text_;
  int indent_ = 0;
};

/// The roots and what they use. A declaration only uses earlier ones, so one pass back finds all.
std::set<const Declaration*> with_dependencies(const Program& program, const Declarations& roots) {
  std::set<const Declaration*> needed(roots.begin(), roots.end());
  for (auto it = program.declarations.rbegin(); it != program.declarations.rend(); ++it) {
    if (needed.contains(&*it)) needed.insert(it->uses.begin(), it->uses.end());
  }
  return needed;
}

}  // namespace

std::string guarded(const std::string& name, const std::string& text) {
  const std::string macro = name + (name.ends_with('_') ? "IS_DEFINED" : "_DEFINED");
  return "\n#ifndef " + macro + "\n#define " + macro + "\n" + text + "#endif\n";
}

std::string print_shader(const Program& program, const Language& language,
                         const Declarations& roots) {
  const std::set<const Declaration*> needed = with_dependencies(program, roots);
  const auto piece = [&](const std::string& name, const std::string& text) {
    return language.has_preprocessor ? guarded(name, text) : "\n" + text;
  };
  std::map<std::string, std::string> helpers;
  std::set<const Declaration*> made;
  std::set<const Declaration*> chosen;
  std::map<const Declaration*, std::string> pieces;
  for (const Declaration* declaration : needed) {
    DeclarationPrinter printer(language, *declaration);
    pieces[declaration] = piece(declaration->shader_name, printer.print());
    helpers.merge(printer.expressions.helpers);
    made.merge(printer.expressions.made);
    chosen.merge(printer.expressions.chosen);
  }
  for (const Declaration* structure : made) {
    pieces[structure] +=
        piece(maker_name(*structure), DeclarationPrinter(language, *structure).print_maker());
  }
  for (const Declaration* structure : chosen) {
    pieces[structure] +=
        piece(chooser_name(*structure), DeclarationPrinter(language, *structure).print_chooser());
  }

  std::string text =
      "// Written by `whorl emit` from C++ headers. Change those, not this.\n" + language.preamble;
  for (const auto& [name, helper] : helpers) text += piece(name, helper);
  for (const Declaration& declaration : program.declarations) text += pieces[&declaration];
  return text;
}

Declarations choose_roots(const Program& program, const std::vector<std::string>& names) {
  Declarations roots;
  for (const std::string& name : names) roots.push_back(&program.find(name));
  const std::size_t first =
      program.declarations.size() > program.library_size ? program.library_size : 0;
  for (std::size_t i = first; names.empty() && i < program.declarations.size(); ++i)
    roots.push_back(&program.declarations[i]);
  return roots;
}

}  // namespace whorl::tool
