#include "support/own_folder.hpp"

#include <set>

#include "support/error.hpp"
#include "support/paths.hpp"
#include "support/text.hpp"
#include "support/transaction.hpp"
#include "whorl/io/png_chunks.hpp"

namespace whorl::tool {
namespace {

std::string record_checksum(std::string bytes) {
  std::erase(bytes, '\r');
  return hexadecimal(detail::big_endian(detail::crc32_of(bytes)));
}

/// "'a'", or "'a' and 2 more files".
std::string first_of(const std::vector<std::string>& paths) {
  const std::size_t more = paths.size() - 1;
  return in_quotes(paths[0]) +
         (more == 0 ? ""
                    : " and " + std::to_string(more) + (more == 1 ? " more file" : " more files"));
}

/// The folder as it is before the command writes.
class FoundFolder {
 public:
  enum class State { missing, own, changed, foreign };

  struct File {
    State state;
    std::string bytes = {};
  };

  explicit FoundFolder(const OwnFolder& folder) : folder_(folder) {
    std::error_code error;
    if (folder.path.empty()) throw InputError("the name of the output folder is empty");
    if (fs::exists(path_of(folder.path), error) && !fs::is_directory(path_of(folder.path), error))
      throw InputError("cannot write into " + in_quotes(folder.path) + ": it is not a folder");
    if (!folder.record.empty() && fs::is_regular_file(path_of(place_of(folder.record)), error))
      read_record();
  }

  std::string place_of(const std::string& name) const {
    return text_of(path_of(folder_.path) / path_of(name));
  }

  File file(const std::string& name) const {
    std::error_code error;
    if (!fs::exists(fs::symlink_status(path_of(place_of(name)), error))) return {State::missing};
    if (!fs::is_regular_file(path_of(place_of(name)), error)) return {State::foreign};
    std::string bytes = require(read_file(place_of(name)));
    State state = State::foreign;
    if (checksums.contains(name))
      state = checksums.at(name) == record_checksum(bytes) ? State::own : State::changed;
    if (checksums.empty() && folder_.is_own(name, bytes)) state = State::own;
    if (name == folder_.record) state = State::own;
    return {state, std::move(bytes)};
  }

  void refuse_foreign(const std::vector<std::string>& places) const {
    if (places.empty()) return;
    throw InputError(in_quotes(folder_.title) + " would replace " + first_of(places) +
                     ", which Whorl did not write; give it a folder of its own, such as " +
                     in_quotes(place_of("whorl")));
  }

  /// From the record, by the files' names. It is empty if there is no record.
  std::map<std::string, std::string> checksums;

 private:
  void read_record() {
    const std::string place = place_of(folder_.record);
    const std::vector<std::string> lines = split(require(read_file(place)), '\n');
    for (const std::string& line : lines) {
      if (line.find_first_not_of("0123456789abcdef") == 8 && trim(line).size() > 9)
        checksums[trim(line).substr(9)] = line.substr(0, 8);
    }
    if (checksums.empty() && !folder_.replaces_changed) {
      throw InputError(in_quotes(place) +
                       " is damaged, so changes to Whorl's files cannot be told; restore it, or "
                       "add --force to lose them");
    }
    if (!checksums.empty() && trim(lines[0]) != folder_.title) {
      throw InputError(in_quotes(place) + " says that the folder holds " +
                       in_quotes(trim(lines[0])) + "; give " + in_quotes(folder_.title) +
                       " a folder of its own");
    }
  }

  const OwnFolder& folder_;
};

}  // namespace

void require_room(const OwnFolder& folder, const std::string& name) {
  const FoundFolder found(folder);
  if (found.file(name).state == FoundFolder::State::foreign)
    found.refuse_foreign({found.place_of(name)});
}

void replace_folder(const OwnFolder& folder, const FolderFiles& files, FilePlan plan) {
  using State = FoundFolder::State;
  const FoundFolder found(folder);
  std::vector<FileChange> changes;
  std::vector<std::string> foreign;
  std::vector<std::string> changed;
  std::vector<std::string> kept;
  std::vector<std::string> unrecorded;
  const auto put = [&](const std::string& name, const std::string& bytes) {
    const std::string place = found.place_of(name);
    const FoundFolder::File old = found.file(name);
    if (!old.bytes.empty() && old.bytes == bytes) return;
    if (old.state == State::changed && !folder.replaces_changed) {
      if (found.checksums.at(name) == record_checksum(bytes)) return kept.push_back(place);
      changed.push_back(place);
    }
    if (!lies_within(place, folder.path)) {
      throw InputError("cannot write " + in_quotes(place) + ": a link leads from there out of " +
                       in_quotes(folder.path) + "; remove the link, or choose another folder");
    }
    if (old.state == State::foreign) return foreign.push_back(place);
    plan.writes(place, "a file of " + in_quotes(folder.title), FilePlan::Parent::is_made);
    changes.push_back({place, bytes});
    if (old.state == State::own && found.checksums.empty()) unrecorded.push_back(place);
  };

  std::string record = folder.title + "\n";
  for (const auto& [name, bytes] : files) {
    put(name, bytes);
    record += record_checksum(bytes) + " " + name + "\n";
  }
  if (!folder.record.empty()) put(folder.record, record);
  found.refuse_foreign(foreign);
  if (!changed.empty()) {
    throw InputError(
        in_quotes(folder.title) + " would replace " + first_of(changed) +
        ", changed since Whorl wrote the folder; choose another folder, or add --force "
        "to lose the changes");
  }

  // By identity, since a file's old and new names may differ only in case.
  std::set<std::string> current;
  for (const auto& file : files) current.insert(identity_of(found.place_of(file.first)));
  for (const auto& earlier : found.checksums) {
    const std::string place = found.place_of(earlier.first);
    std::error_code error;
    if (!current.contains(identity_of(place)) && !plan.has(place) &&
        lies_within(place, folder.path) && !fs::is_symlink(path_of(place), error) &&
        found.file(earlier.first).state == State::own)
      changes.insert(changes.begin(), {place, std::nullopt});
  }
  change_together(changes);
  if (!unrecorded.empty() && !folder.record.empty() && !folder.replaces_changed) {
    tell_once("replaced " + first_of(unrecorded) +
              ", with any changes of yours: the folder had no " + folder.record +
              " to tell them by. It has one now");
  }
  if (!kept.empty()) {
    tell_once("kept the changes to " + first_of(kept) +
              ", where Whorl has nothing new; --force takes them back");
  }
}

}  // namespace whorl::tool
