#!/usr/bin/env bash
# device.sh tint|naga|direct3d: answers the requests of tests/gpu/devices.cpp, in a scratch folder.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
modules=$here/../../node_modules
export XDG_RUNTIME_DIR=$PWD MESA_SHADER_CACHE_DISABLE=true

case $1 in
  tint)
    # SwiftShader, which Dawn takes as it is, puts vertices on 1/16 of a pixel and has coarse sines.
    g++ -std=c++20 -shared -fPIC "$here/lavapipe_for_dawn.cpp" -o driver.so
    echo '{"file_format_version": "1.0.0", "ICD": {"library_path": "./driver.so", "api_version": "1.1.0"}}' >driver.json
    VK_ICD_FILENAMES=$PWD/driver.json exec node "$here/webgpu_device.mjs"
    ;;
  naga)
    export DENO_NO_UPDATE_CHECK=1 DENO_DIR=$PWD
    VK_ICD_FILENAMES=/usr/share/vulkan/icd.d/lvp_icd.x86_64.json \
      exec "$modules/@deno/linux-x64-glibc/deno" run --no-config --unstable-webgpu "$here/webgpu_device.mjs"
    ;;
  direct3d)
    # shellcheck source=tests/system/wine.sh
    source "$here/wine.sh"
    trap stop_wine EXIT
    windows_program direct3d_device -ld3d11
    # xvfb-run sends the errors to standard output.
    xvfb-run -a bash -c "$wine direct3d_device.exe 2>&3" 3>&2
    ;;
esac
