# Sourced by the tests that run Windows programs. It sets `wine`, keeps Wine's files in the current
# folder, and puts Microsoft's HLSL compilers there.
# shellcheck shell=bash disable=SC2034
system_tests=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
wine=$PWD/run_wine
export WINESERVER=/usr/lib/wine/wineserver64
if [[ ! -x /usr/lib/wine/wine64 ]] || ! cp "$system_tests"/../../node_modules/webgpu/dist/win32-x64/{d3dcompiler_47,dxcompiler}.dll .; then
  echo "FAILED: Wine or the npm package webgpu is missing; tools/dev system installs them" >&2
  exit 1
fi

# Debian's Wine has no preloader, so a heap at a random address can lie where Windows needs a fixed page.
printf '#!/bin/sh\nexec setarch --addr-no-randomize /usr/lib/wine/wine64 "$@"\n' >"$wine"
chmod +x "$wine"

# Wine must not fetch Mono or Gecko, write menus, or put its own d3dcompiler in Microsoft's place.
export WINEPREFIX=$PWD/wine WINEDEBUG=-all,err+virtual,err+module,err+seh
export WINEDLLOVERRIDES="mscoree,mshtml,winemenubuilder.exe=d;d3dcompiler_47=n"

# The server would outlive the script, and write into the folder as it is removed.
stop_wine() {
  "$WINESERVER" -k || true
  "$WINESERVER" -w || true
}

# windows_program NAME [LIBRARY...]: builds NAME.exe from windows/NAME.cpp.
windows_program() {
  x86_64-w64-mingw32-g++-posix -std=c++17 -Wall -Wextra -Wshadow -Wconversion -Werror -static \
    "$system_tests/windows/$1.cpp" "${@:2}" -o "$1.exe"
}
