// Writes its arguments to relay.request, a line each in UTF-8, and waits until relay.done is there.
#include <windows.h>

#include <filesystem>
#include <fstream>

int wmain(int count, wchar_t** words) {
  std::ofstream request("relay.draft", std::ios::binary);
  for (int i = 1; i < count; ++i) {
    const auto word = std::filesystem::path(words[i]).u8string();
    request << std::string(word.begin(), word.end()) << '\n';
  }
  request.close();
  std::filesystem::rename("relay.draft", "relay.request");
  while (!std::filesystem::exists("relay.done")) Sleep(100);
  return 0;
}
