// Reading files, and writing them so that a failure loses nothing. Paths are UTF-8.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <cerrno>
#include <cstdint>
#include <filesystem>
#include <fstream>
#include <random>
#include <string>
#include <string_view>
#include <system_error>

#include "whorl/core/result.hpp"

namespace whorl {

namespace detail {

inline std::filesystem::path native_path(const std::string& utf8) {
#if defined(__cpp_char8_t)
  return std::u8string(utf8.begin(), utf8.end());
#else
  return std::filesystem::u8path(utf8);
#endif
}

/// With forward slashes, which every system takes.
inline std::string text_of(const std::filesystem::path& path) {
  const auto text = path.generic_u8string();
  return {text.begin(), text.end()};
}

/// Resolves `relative` against the folder of the file at `path`.
inline std::string path_beside(const std::string& path, const std::string& relative) {
  return text_of(native_path(path).parent_path() / native_path(relative));
}

inline constexpr char lfs_pointer_error[] =
    "it is a Git LFS pointer, and not the file itself; run 'git lfs pull'";

inline bool is_lfs_pointer(std::string_view file) {
  return file.substr(0, 23) == "version https://git-lfs";
}

inline std::string last_error() {
  return errno != 0 ? std::generic_category().message(errno) : "input/output error";
}

/// Returns an error message, or an empty string.
inline std::string write_in_place(const std::filesystem::path& path, std::string_view bytes) {
  errno = 0;
  std::ofstream file(path, std::ios::binary);
  if (!file) return last_error();
  file.write(bytes.data(), static_cast<std::streamsize>(bytes.size()));
  file.close();
  return file ? "" : last_error();
}

/// The target of a symbolic link.
inline std::filesystem::path followed(const std::filesystem::path& path) {
  std::error_code error;
  const std::filesystem::path resolved = std::filesystem::canonical(path, error);
  return error ? path : resolved;
}

/// Where to write what is meant for `path`: beside it, or for a device or a pipe, `path` itself.
inline Result<std::filesystem::path> draft_place(const std::filesystem::path& path) {
  namespace fs = std::filesystem;
  std::error_code error;
  const fs::file_status old = fs::status(path, error);
  if (fs::exists(old) && !fs::is_regular_file(old)) return {path, ""};
  // A rename would replace a read-only file, which the owner has asked us not to do.
  errno = 0;
  if (fs::exists(old) && !std::ofstream(path, std::ios::app)) return {{}, last_error()};
  const std::string name = ".whorl-" + std::to_string(std::random_device()()) + ".tmp";
  return {followed(path).parent_path() / name, ""};
}

/// Returns an error message, or an empty string.
inline std::string put_in_place(const std::filesystem::path& draft,
                                const std::filesystem::path& path) {
  namespace fs = std::filesystem;
  if (draft == path) return "";
  std::error_code error;
  const fs::file_status old = fs::status(path, error);
  if (fs::exists(old)) fs::permissions(draft, old.permissions(), error);
  fs::rename(draft, followed(path), error);
  return error ? error.message() : "";
}

}  // namespace detail

/// A whole file. One of more than `max_bytes` is refused, without being read if its size is known.
inline Result<std::string> read_file(const std::string& path,
                                     std::uintmax_t max_bytes = 0x7FFFFFFF) {
  const auto failure = [&](const std::string& why) {
    return Result<std::string>{{}, "cannot read '" + path + "': " + why};
  };
  const std::string too_large =
      "it is larger than the limit of " + std::to_string(max_bytes) + " bytes";
  const std::filesystem::path native = detail::native_path(path);
  std::error_code error;
  if (std::filesystem::is_directory(native, error)) return failure("it is a directory");
  const std::uintmax_t size = std::filesystem::file_size(native, error);
  if (!error && size > max_bytes) return failure(too_large);

  errno = 0;
  std::ifstream file(native, std::ios::binary);
  if (!file) return failure(detail::last_error());
  Result<std::string> result;
  if (!error) result.value.reserve(static_cast<std::size_t>(size));
  char block[16384];
  while (file.read(block, sizeof block) || file.gcount() > 0) {
    result.value.append(block, static_cast<std::size_t>(file.gcount()));
    if (result.value.size() > max_bytes) return failure(too_large);
  }
  if (file.bad()) return failure(detail::last_error());
  return result;
}

/// Writes beside `path` and then renames, so that a full disk or a kill leaves an earlier file
/// whole. A link is followed, and a device or a pipe is written directly.
inline Status write_file(const std::string& path, std::string_view bytes) {
  const std::filesystem::path target = detail::native_path(path);
  const Result<std::filesystem::path> draft = detail::draft_place(target);
  std::string why = draft ? detail::write_in_place(draft.value, bytes) : draft.error;
  if (why.empty()) why = detail::put_in_place(draft.value, target);
  if (why.empty()) return {};
  std::error_code ignored;
  if (draft && draft.value != target) std::filesystem::remove(draft.value, ignored);
  return {"cannot write '" + path + "': " + why};
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
