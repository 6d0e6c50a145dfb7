#include "effect/tags.hpp"

#include <algorithm>

#include "support/error.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

struct TagForm {
  std::string name;
  /// How many words it takes, and what they are.
  std::size_t least = 0;
  std::size_t most = 0;
  const char* usage = "";
};

const std::vector<TagForm>& tag_forms() {
  static const std::vector<TagForm> forms = {{"picture"},
                                             {"surface"},
                                             {"sphere"},
                                             {"sky"},
                                             {"events"},
                                             {"screen", 0, 1, " TEXTURE"},
                                             {"helper"},
                                             {"vertex", 1, 1, " FUNCTION"},
                                             {"blend", 1, 1, " additive"},
                                             {"mesh", 1, 1, " NAME"},
                                             {"texture", 2, 9, " NAME SETTING..."},
                                             {"flat"},
                                             {"night"},
                                             {"range", 2, 2, " LOW HIGH"}};
  return forms;
}

/// The words of `text`, between spaces, commas and brackets.
std::vector<std::string> words_in(std::string text) {
  std::ranges::replace_if(
      text, [](char c) { return std::string_view(",()[]").find(c) != std::string::npos; }, ' ');
  std::vector<std::string> words = split(text, ' ');
  std::erase(words, "");
  return words;
}

bool is_one_of(const std::string& word, const std::string& list) {
  return (" " + list + " ").find(" " + word + " ") != std::string::npos;
}

/// The tag that someone who wrote `word` is likely to want, or nothing.
std::string tag_meant_by(const std::string& word) {
  if (is_one_of(word, "additive alpha")) return "blend " + word;
  if (is_one_of(word, "min max")) return "range LOW HIGH";
  return is_one_of(word, "fullscreen pass postprocess post_process") ? "screen" : "";
}

void tell_of_unknown_tag(const std::string& place, const std::string& name) {
  if (name.empty() || name[0] < 'A' || name[0] > 'z' ||
      is_one_of(name,
                "a addtogroup attention author authors b brief bug c class code copydoc copyright "
                "date defgroup deprecated details e em endcode enum example file fn ingroup "
                "internal invariant li link name namespace note p par param post pre ref remark "
                "remarks result return returns retval sa see short since struct test throw throws "
                "todo tparam var version warning"))
    return;
  std::vector<std::string> known;
  for (const TagForm& form : tag_forms()) known.push_back(form.name);
  std::string nearest = tag_meant_by(name);
  if (nearest.empty()) nearest = nearest_name(name, known, name.size() / 2);
  tell_once(
      place + ": " + in_quotes("@" + name) + " is no tag of Whorl's, and is passed over; " +
      (nearest.empty() ? "there are @" + join(known, ", @") : "did you mean '@" + nearest + "'?"));
}

/// Takes the tags off the end of a line, and gives the rest. They start the line, or a sentence.
std::string take_tags(const std::string& line, const std::string& place, std::vector<Tag>& tags) {
  const std::size_t earlier = tags.size();
  std::size_t end = line.size();
  for (std::size_t at = 0; (at = line.find(" @", at)) != std::string::npos; ++at) {
    std::string text = trim(line.substr(at + 2, line.find(" @", at + 1) - at - 2));
    if (text.ends_with('.')) text.pop_back();
    std::vector<std::string> words = words_in(text);
    if (words.empty()) continue;
    const std::string name = words[0];
    words.erase(words.begin());
    const std::string before = trim(line.substr(0, at));
    const bool is_in_place = tags.size() > earlier || before.ends_with('.') ||
                             before.find_first_not_of("/<") == std::string::npos;
    const auto form = std::ranges::find(tag_forms(), name, &TagForm::name);
    if (form == tag_forms().end()) {
      if (is_in_place && line.starts_with("///")) tell_of_unknown_tag(place, name);
    } else if (!line.starts_with("///") && is_in_place) {
      tell_once(place + ": '@" + name +
                "' is passed over here; start its comment with '///', or "
                "with '///<' after a member");
    } else if (!is_in_place) {
      tell_once(place + ": '@" + name +
                "' is passed over here; a tag starts a line of its own, as in '/// @" + name +
                form->usage + "'");
    } else {
      end = std::min(end, at);
      const Tag& tag = tags.emplace_back(Tag{name, words, place});
      if (name == "events" && words.size() == 1 && !tag_meant_by(words[0]).empty())
        tag.fail("write '@events @" + tag_meant_by(words[0]) + "'");
      if (words.size() < form->least || words.size() > form->most)
        tag.fail("write '@" + name + form->usage + "', and any prose on another line");
    }
  }
  return line.substr(0, end);
}

/// Text that ends in a list in brackets, and perhaps in a full stop after that.
struct Brackets {
  std::string before;
  std::vector<std::string> items;
  bool has_full_stop;
};

std::optional<Brackets> brackets_of(std::string text) {
  const bool has_full_stop = text.ends_with("].");
  if (has_full_stop) text.pop_back();
  const std::size_t start = text.rfind('[');
  if (!text.ends_with(']') || start == std::string::npos) return std::nullopt;
  Brackets brackets{
      trim(text.substr(0, start)),
      split(replace_all(text.substr(start + 1, text.size() - start - 2), "..", ","), ','),
      has_full_stop};
  for (std::string& item : brackets.items) item = trim(item);
  return brackets;
}

/// Turns a remark such as "`noise` tears the edge. [data, clamp]" into the tags that it stands for.
void add_remark_tags(const Declaration& function, const std::string& name, Brackets remark,
                     const std::string& place, std::vector<Tag>& tags) {
  std::vector<std::string>& items = remark.items;
  const auto is_setting = [](const std::string& word) {
    return is_one_of(word, "color data nearest bilinear mipmapped repeat clamp screen");
  };
  const bool stands_apart = remark.before.ends_with('.') || remark.before.ends_with('`');
  const auto parameter = std::ranges::find(function.variables, name, &Variable::name);
  const bool is_parameter = parameter != function.variables.end();
  const bool is_texture = is_parameter && parameter->type.is(Type::Base::texture);
  if (items[0].find_first_of("0123456789") != std::string::npos) return;

  if (!is_texture && (name == "height" || name == "emission") && function.type.per_pixel) {
    const std::string word = name == "height" ? "flat" : "night";
    if (items == std::vector{word}) return tags.push_back({word, {}, place, "", true});
    if (stands_apart)
      tell_once(place + ": " + in_quotes("[" + join(items, ", ") + "]") +
                " is passed over; the one setting of `" + name + "` is the tag '@" + word + "'");
  } else if (is_parameter && !is_texture) {
    if (parameter->type.size != 4 || !parameter->type.per_pixel || !stands_apart ||
        !(items[0].ends_with("vertex") || is_one_of(items.back(), "alpha additive")))
      return;
    tags.push_back({"events", {}, place});
    for (const std::string& item : items)
      tags.push_back(
          {&item == items.data() && !is_one_of(item, "alpha additive") ? "vertex" : "blend",
           {item},
           place});
  } else {
    const bool may_be_prose = (!stands_apart && std::ranges::none_of(items, is_setting)) ||
                              (remark.has_full_stop && !is_texture);
    if (is_texture && std::erase(items, "screen") > 0) tags.push_back({"screen", {name}, place});
    items.insert(items.begin(), name);
    tags.push_back({"texture", items, place, remark.before, may_be_prose});
  }
}

/// A remark starts a line with a name in backticks, and may run over several lines.
void read_remarks(const Declaration& function, const std::vector<Comment>& lines,
                  std::vector<Tag>& tags) {
  for (auto first = lines.begin(); first != lines.end(); ++first) {
    if (!first->text.starts_with("/// `")) continue;
    const std::string name = split(first->text, '`')[1];
    std::optional<Brackets> remark;
    auto last = first;
    int line = 0;
    while (last != lines.end() && (last == first || !last->text.starts_with("/// `"))) {
      if (const std::optional<Brackets> brackets = brackets_of(documentation({first, last + 1}))) {
        line = last->line;
        remark = brackets;
      }
      if (remark && !remark->has_full_stop) break;
      ++last;
    }
    for (Tag& tag : tags) {
      if (tag.name == "texture" && tag.words[0] == name && !remark)
        tag.description = documentation({first, last});
    }
    if (remark)
      add_remark_tags(function, name, *remark, function.file + ":" + std::to_string(line), tags);
  }
}

/// `lines` lose their tags.
DocComment read_lines(std::vector<Comment>& lines, const std::string& file) {
  DocComment comment;
  for (Comment& line : lines) {
    // A tag that was pasted from a web page may have no-break spaces.
    if (line.text.find('@') != std::string::npos)
      line.text = replace_all(replace_all(line.text, "\xc2\xa0", " "), "\t", " ");
    line.text = take_tags(line.text, file + ":" + std::to_string(line.line), comment.tags);
  }
  comment.prose = documentation(lines);
  return comment;
}

}  // namespace

void Tag::fail(const std::string& message) const { throw InputError(place + ": " + message); }

const Tag* DocComment::find(const std::string& name) const {
  const auto found = std::ranges::find(tags, name, &Tag::name);
  return found == tags.end() ? nullptr : &*found;
}

DocComment read_comment(const Declaration& declaration) {
  std::vector<Comment> lines = declaration.comments;
  DocComment comment = read_lines(lines, declaration.file);
  const bool is_function = declaration.kind == Declaration::Kind::function;
  for (const Tag& tag : comment.tags) {
    if (tag.name == "range") tag.fail("'@range' belongs above a member of the parameters' struct");
    if (!is_function)
      tag.fail("'@" + tag.name + "' belongs above the function that draws the effect");
  }
  for (const Comment& loose : declaration.loose_comments) {
    const std::vector<std::string> words = words_in(loose.text);
    if (words.size() > 1 && words[1].starts_with('@') &&
        std::ranges::count(tag_forms(), words[1].substr(1), &TagForm::name) > 0)
      tell_once(declaration.file + ":" + std::to_string(loose.line) + ": '" + words[1] +
                "' is passed over, since a blank line parts it from " + declaration.name +
                "; remove that");
  }
  if (is_function) read_remarks(declaration, lines, comment.tags);
  return comment;
}

DocComment read_comment(const Variable& member, const std::string& file) {
  std::vector<Comment> lines = member.comments;
  DocComment comment = read_lines(lines, file);
  for (const Tag& tag : comment.tags) {
    if (tag.name != "range")
      tag.fail("'@" + tag.name + "' belongs above a function; a member takes '@range LOW HIGH'");
  }
  const std::optional<Brackets> range = brackets_of(comment.prose);
  if (!range || !comment.tags.empty()) return comment;
  const std::string place = file + ":" + std::to_string(lines.back().line);
  const auto numbers = std::ranges::count_if(
      range->items, [](const std::string& item) { return read_decimal(item).has_value(); });
  if (range->items.size() == 2 && numbers > (range->has_full_stop ? 1 : 0)) {
    return {range->before, {{"range", range->items, place, "", range->has_full_stop}}};
  }
  if ((range->before.empty() || range->before.ends_with('.')) &&
      join(range->items, "").find_first_of("0123456789") != std::string::npos)
    tell_once(place + ": these brackets are passed over; for a range write '@range LOW HIGH'");
  return comment;
}

}  // namespace whorl::tool
