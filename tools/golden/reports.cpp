#include "golden/reports.hpp"

#include <algorithm>

#include "support/text.hpp"

namespace whorl::tool {
namespace {

bool has_failed(const GoldenOutcome& outcome) { return !outcome.failure.empty(); }

std::string figure(const std::string& caption, const std::string& png) {
  if (png.empty()) return "";
  return "<figure><img alt=\"" + caption + "\" src=\"data:image/png;base64," + base64(png) +
         "\"><figcaption>" + caption + "</figcaption></figure>";
}

constexpr const char* page_start = R"(<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<title>Golden images</title>
<style>
body { margin: 2rem; background: #0b0d14; color: #dde3f0; font: 15px/1.5 system-ui, sans-serif }
details { border-top: 1px solid #2a3044; padding: .5rem 0 }
summary { cursor: pointer }
b { color: #6fdc9c }
.failed b { color: #ff7a7a }
figure { display: inline-block; margin: .5rem 1rem 0 0 }
img { width: min(320px, 80vw); image-rendering: pixelated;
      background: repeating-conic-gradient(#1a1d28 0 25%, #12141c 0 50%) 0 0 / 16px 16px }
</style>
)";

}  // namespace

std::size_t count_failures(const std::vector<GoldenOutcome>& outcomes) {
  return static_cast<std::size_t>(std::ranges::count_if(outcomes, has_failed));
}

bool is_report(const std::string& text) {
  const auto holds = [&](const char* part) { return text.find(part) != std::string::npos; };
  return (text.starts_with("<?xml") && holds(R"(<testcase classname="whorl.golden")")) ||
         (text.starts_with("<!doctype html>") && holds("<title>Golden images</title>"));
}

std::string junit_report(const std::string& suite, const std::vector<GoldenOutcome>& outcomes) {
  std::string xml = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuite name=\"" +
                    escape_markup(suite) + "\" tests=\"" + std::to_string(outcomes.size()) +
                    "\" failures=\"" + std::to_string(count_failures(outcomes)) + "\">\n";
  for (const GoldenOutcome& outcome : outcomes) {
    xml += R"(  <testcase classname="whorl.golden" name=")" + escape_markup(outcome.name) + "\">";
    if (has_failed(outcome))
      xml += "<failure message=\"" + escape_markup(outcome.failure) + "\">" +
             escape_markup(outcome.figures) + "</failure>";
    xml += "</testcase>\n";
  }
  return xml + "</testsuite>\n";
}

std::string html_report(const std::string& suite, std::vector<GoldenOutcome> outcomes) {
  std::stable_partition(outcomes.begin(), outcomes.end(), has_failed);
  std::string page = page_start + ("<h1>" + escape_markup(suite)) + "</h1>\n<p>" +
                     std::to_string(count_failures(outcomes)) + " of " +
                     std::to_string(outcomes.size()) + " cases failed.</p>\n";
  for (const GoldenOutcome& outcome : outcomes) {
    page += has_failed(outcome) ? "<details class=\"failed\" open><summary><b>failed</b> "
                                : "<details><summary><b>passed</b> ";
    page += escape_markup(outcome.name) + "</summary><p>" + escape_markup(outcome.failure) +
            "<br>" + escape_markup(outcome.figures) + "</p>";
    page += figure("expected", outcome.expected) + figure("actual", outcome.actual) +
            figure("difference", outcome.difference) + "</details>\n";
  }
  return page + "</html>\n";
}

}  // namespace whorl::tool
