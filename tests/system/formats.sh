#!/usr/bin/env bash
# Files that another program wrote, and Whorl's files in another program: here, ImageMagick and OpenEXR's tools.
# shellcheck source=tests/system/common.sh
source "$(dirname "$0")/common.sh"

# shown FILE [FLAG...]: the texture as the command sees it, in shown.png.
shown() { "$whorl" render flow --preset classic --set speed=0 --size 45x31 --texture "color=$1" "${@:2}" -o shown.png; }
refuses() {
  local status=0
  timeout 5 "$whorl" compare "$1" "$1" 2>error || status=$?
  if [[ $status != 2 ]] || ! grep -q "$2" error; then fail "$1 gave $status: $(<error)"; fi
}
lossy=(--pixel-error 24 --mean-error 2.5)

convert -size 45x31 xc: -channel R -fx 'i/w' -channel G -fx 'j/h' -channel B -fx '0.2+0.6*i*j/w/h' +channel -depth 8 plain.png
convert plain.png \( +clone -fx '0.2+0.8*j/h' \) -alpha off -compose CopyOpacity -composite -depth 8 clear.png
convert plain.png -colors 200 few.png
for source in plain clear few; do
  convert $source.png -define webp:lossless=true $source.webp
  convert $source.png -compress none $source.bmp
  for format in webp bmp; do quietly "$whorl" compare $source.png $source.$format --pixel-error 0; done
done
for version in 2 3; do
  convert plain.png BMP$version:old.bmp
  quietly "$whorl" compare plain.png old.bmp --pixel-error 0
done
convert few.png -type Palette -compress RLE BMP3:packed.bmp
refuses packed.bmp compressed
for compression in None RLE Zip Piz; do
  convert plain.png -colorspace RGB -compress $compression plain.exr
  shown plain.exr
  quietly "$whorl" compare plain.png shown.png
done
for compression in pxr24 b44 b44a dwaa dwab; do
  exrmaketiled -m -t 16 16 -z $compression plain.exr tiled.exr
  shown tiled.exr
  quietly "$whorl" compare plain.png shown.png "${lossy[@]}"
done
convert plain.png -negate other.exr
quietly exrmultipart -combine -i plain.exr other.exr -o parts.exr
quietly "$whorl" compare plain.exr parts.exr --pixel-error 0
convert plain.png -resize '46x32!' -colorspace RGB -write even.exr -sampling-factor 2x2 -define exr:color-type=YC chroma.exr
exrheader chroma.exr | grep -q RY || fail "ImageMagick wrote no chroma"
quietly "$whorl" compare even.exr chroma.exr "${lossy[@]}"

# OpenEXR's cube is the sphere that its map is.
convert -size 256x128 xc: -channel R -fx '0.5+0.5*sin(2*pi*i/w)*sin(pi*j/h)' -channel G -fx 'j/h' \
  -channel B -fx '0.5+0.5*cos(2*pi*i/w)*sin(pi*j/h)' +channel map.exr
exrenvmap -li -c -w 64 map.exr cube.exr
for form in map cube; do
  quietly "$whorl" render gas_planet --preset classic --set max_rotation=0 --set projection=equirect --size 128x64 \
    --texture color=$form.exr -o $form.png
done
quietly "$whorl" compare map.png cube.png "${lossy[@]}"

for file in plain.{webp,bmp,exr}; do
  head -c $(($(wc -c <"$file") / 2)) "$file" >half
  refuses half truncated
done

# A phone's picture: stored on its side, with an orientation in its EXIF.
convert plain.png -rotate -90 -quality 98 -sampling-factor 1x1 side.jpg
{
  printf '\xFF\xD8\xFF\xE1\0\x22Exif\0\0MM\0*\0\0\0\x08\0\1\1\x12\0\3\0\0\0\1\0\6\0\0\0\0\0\0'
  tail -c +3 side.jpg
} >phone.jpg
convert phone.jpg -auto-orient upright.png
convert phone.jpg -define webp:lossless=true phone.webp
for file in phone.{jpg,webp}; do
  shown "$file"
  quietly "$whorl" compare upright.png shown.png "${lossy[@]}"
done

profiles=/usr/share/color/icc
for format in png jpg webp bmp; do
  convert plain.png -profile $profiles/sRGB.icc -profile $profiles/compatibleWithAdobeRGB1998.icc \
    -quality 100 -sampling-factor 1x1 -define webp:lossless=true wide.$format
  shown wide.$format
  quietly "$whorl" compare plain.png shown.png "${lossy[@]}"
  shown wide.$format --read color=as_is
  "$whorl" compare plain.png shown.png "${lossy[@]}" >/dev/null && fail "the profile of the $format changes nothing"
done

render=("$whorl" render whirlpool --size 64x48 --time 1)
"${render[@]}" --background '#203040' --exposure 0.5 -o still.png
for bits in 16 32; do
  "${render[@]}" --background '#203040' --exposure 0.5 --bits $bits -o still.exr
  convert still.exr -set colorspace RGB -colorspace sRGB PNG64:back.png
  quietly "$whorl" compare still.png back.png
done

# check_movie FORMAT BACKGROUND LIMIT...: seven frames, so that batches of any size end unevenly.
check_movie() {
  local frames=("${render[@]}" --frames 7 --fps 25 --background "$2") quality=()
  [[ $1 == webp ]] && quality=(--quality 100)
  "${frames[@]}" -o 'frame#.png'
  "${frames[@]}" "${quality[@]}" -o "movie.$1"
  [[ $(identify -format '%T ' "movie.$1") == "4 4 4 4 4 4 4 " ]] || fail "the $1 has the wrong frames or delays"
  convert "movie.$1" -coalesce 'PNG32:back%d.png'
  for frame in {0..6}; do quietly "$whorl" compare "frame$frame.png" "back$frame.png" "${@:3}"; done
}
check_movie webp '#203040' --pixel-error 0
check_movie gif '#203040' --pixel-error 24 --mean-error 3
