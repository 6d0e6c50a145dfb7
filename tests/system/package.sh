#!/usr/bin/env bash
# A separate program builds against Whorl in each way that a user may choose.
# shellcheck source=tests/system/common.sh
source "$(dirname "$0")/common.sh"

install_whorl "$PWD/first place"
mv "first place" moved
[[ -f moved/include/whorl/shaders/glsl/whorl.glsl ]] || fail "the shaders are not installed"
cp -r "$root/tests/system/consumer" "$root/examples/tutorial" .
moved/bin/whorl render ring_wave --size 64 --time 0.4 -o expected.png

# A repository of the working tree, so that the test also covers what is not committed yet.
mkdir repository
cp -r "$root"/{CMakeLists.txt,cmake,include,tools} repository
git -C repository init -q -b main
git -C repository add .
git -C repository -c user.name=test -c user.email=test@example.invalid commit -qm Snapshot

draws_ring() {
  "$1"
  quietly "$whorl" compare expected.png ring.png
  rm ring.png
}
consume() {
  quietly cmake -S consumer -B "$1" -G Ninja -DWAY="$1" "${@:2}"
  quietly cmake --build "$1"
  [[ $(find "$1" -name '*.o' | wc -l) == 1 ]] || fail "$1 built more than the user's program"
  draws_ring "$1/consumer"
}
glm_alone=(-DCMAKE_DISABLE_FIND_PACKAGE_{CLI11,nlohmann_json,doctest,Threads}"=ON")
consume find_package -DCMAKE_PREFIX_PATH="$PWD/moved"
consume add_subdirectory -DWHORL="$root" "${glm_alone[@]}" -DOWN_GLM=ON -DCMAKE_DISABLE_FIND_PACKAGE_glm=ON
consume FetchContent -DWHORL="file://$PWD/repository" "${glm_alone[@]}"

for flags in "-I$root/include" "$(PKG_CONFIG_PATH=moved/share/pkgconfig pkg-config --cflags whorl)"; do
  read -ra words <<<"$flags"
  g++ -std=c++17 "${words[@]}" consumer/main.cpp -o bare
  draws_ring ./bare
done

quietly cmake -S tutorial -B lesson -G Ninja -DCMAKE_PREFIX_PATH="$PWD/moved" -DCMAKE_CXX_FLAGS="-Wall -Wextra -Werror"
quietly cmake --build lesson
quietly ctest --test-dir lesson --no-tests=error
lesson/render
quietly "$whorl" compare tutorial/sonar.png sonar.png
{ echo '#version 330 core'; cat lesson/shaders/sonar.glsl; } >sonar.frag
quietly glslangValidator sonar.frag
echo 'inline float extra() { return 1.0f; }' >tutorial/extra.hpp
echo '#include "extra.hpp"' >>tutorial/sonar.hpp
quietly cmake --build lesson --target sonar_shaders
sed -i s/1.0f/2.5f/ tutorial/extra.hpp
quietly cmake --build lesson --target sonar_shaders
grep -q 'return 2.5;' lesson/shaders/sonar.hlsl || fail "the shader did not follow an included header"

quietly cpack --config "$build/CPackConfig.cmake" -B packages
dpkg-deb -x packages/whorl_*.deb from_deb
mkdir from_tar && tar -xf packages/whorl-*.tar.gz -C from_tar --strip-components 1
from_deb/usr/bin/whorl --version
from_tar/bin/whorl --version
