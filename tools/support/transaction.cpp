#include "support/transaction.hpp"

#include <csignal>

#include "support/error.hpp"
#include "support/files.hpp"
#include "support/paths.hpp"

namespace whorl::tool {
namespace {

/// While it lives, Ctrl+C and a request to end are deferred.
class HeldSignals {
 public:
  HeldSignals() = default;
  HeldSignals(const HeldSignals&) = delete;
  HeldSignals& operator=(const HeldSignals&) = delete;
  ~HeldSignals() {
    std::signal(SIGINT, interrupt_);
    std::signal(SIGTERM, terminate_);
    if (held != 0) std::raise(held);
  }

 private:
  static void hold(int number) { held = number; }

  static inline volatile std::sig_atomic_t held = 0;
  void (*interrupt_)(int) = std::signal(SIGINT, hold);
  void (*terminate_)(int) = std::signal(SIGTERM, hold);
};

/// New files are written beside their places, and old ones get a second name. After that only
/// renames are left, which need no room and can be taken back.
class Transaction {
 public:
  Transaction() = default;
  Transaction(const Transaction&) = delete;
  Transaction& operator=(const Transaction&) = delete;

  ~Transaction() {
    std::error_code ignored;
    for (const Step& step : steps_) {
      if (step.draft != step.place) fs::remove(step.draft, ignored);
      fs::remove(step.backup, ignored);
    }
    // This removes only those that stayed empty.
    for (std::size_t i = made_folders_.size(); i-- > 0;) fs::remove(made_folders_[i], ignored);
  }

  void prepare(const FileChange& change) {
    Step& step = steps_.emplace_back(Step{change.path, detail::followed(path_of(change.path))});
    const auto free_name = [&] {
      const Result<fs::path> name = detail::draft_place(step.place);
      require_done(step, name.error);
      return name.value;
    };
    std::error_code error;
    if (fs::is_regular_file(step.place, error)) {
      step.backup = free_name();
      fs::create_hard_link(step.place, step.backup, error);
      if (error) fs::copy_file(step.place, step.backup, error);
      require_done(step, error ? error.message() : "");
    }
    if (!change.bytes) return;
    make_folder(step.place.parent_path());
    step.draft = free_name();
    require_done(step, detail::write_in_place(step.draft, *change.bytes));
  }

  void commit() {
    for (std::size_t i = 0; i < steps_.size(); ++i) {
      const std::string why = carry_out(steps_[i]);
      for (std::size_t done = 0; done < i && !why.empty(); ++done) take_back(steps_[done]);
      require_done(steps_[i], why);
    }
  }

 private:
  struct Step {
    std::string path;
    fs::path place;
    /// Empty for a removal.
    fs::path draft = {};
    /// Empty if there was no file.
    fs::path backup = {};
  };

  static void require_done(const Step& step, const std::string& why) {
    if (!why.empty())
      throw InputError("cannot write '" + step.path + "': " + why + "; no file was changed");
  }

  /// Gives the reason if it fails.
  static std::string carry_out(const Step& step) {
    if (!step.draft.empty()) return detail::put_in_place(step.draft, step.place);
    std::error_code error;
    fs::remove(step.place, error);
    return error ? error.message() : "";
  }

  static void take_back(Step& step) {
    std::error_code error;
    if (step.backup.empty() && step.draft != step.place) fs::remove(step.place, error);
    if (!step.backup.empty()) fs::rename(step.backup, step.place, error);
    if (!error || step.backup.empty()) return;
    tell_once("the earlier '" + step.path + "' is now '" + text_of(step.backup) + "'");
    step.backup.clear();
  }

  void make_folder(const fs::path& folder) {
    std::error_code error;
    if (!folder.has_relative_path() || fs::is_directory(folder, error)) return;
    make_folder(folder.parent_path());
    if (fs::is_directory(folder, error)) return;
    make_directory(text_of(folder));
    made_folders_.push_back(folder);
  }

  std::vector<Step> steps_;
  std::vector<fs::path> made_folders_;
};

}  // namespace

void change_together(const std::vector<FileChange>& changes) {
  const HeldSignals signals;
  Transaction transaction;
  for (const FileChange& change : changes) transaction.prepare(change);
  transaction.commit();
}

}  // namespace whorl::tool
