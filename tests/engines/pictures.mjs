// What an engine should show, worked out from the maps that `whorl render` writes.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { PNG } from "pngjs";

export const whorl = (...words) =>
  execFileSync(process.env.WHORL, words, { encoding: "utf8", stdio: "pipe" });

export const dot = (a, b) => a.reduce((sum, x, i) => sum + x * b[i], 0);
const cross = (a, b) =>
  [0, 1, 2].map((i) => a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]);
export const unit = (v) => v.map((x) => x / Math.hypot(...v));
const combine = (...terms) =>
  [0, 1, 2].map((i) => terms.reduce((sum, [v, k]) => sum + v[i] * k, 0));
const clamp = (x) => Math.min(Math.max(x, 0), 1);
const decode = (x) => (x <= 0.04045 ? x / 12.92 : ((x + 0.055) / 1.055) ** 2.4);
const encode = (x) => (x <= 0.0031308 ? x * 12.92 : 1.055 * x ** (1 / 2.4) - 0.055);

/** Half the height of the view, one unit in front of the eye, as `--camera` has it. */
export const halfView = 0.36;

export function eyeOf([yaw, pitch, distance]) {
  const [a, b] = [yaw, pitch].map((degrees) => (degrees * Math.PI) / 180);
  return [Math.sin(a) * Math.cos(b), Math.sin(b), Math.cos(a) * Math.cos(b)].map(
    (x) => x * distance,
  );
}

function axesOf(eye) {
  const back = unit(eye);
  const right = unit(cross([0, 1, 0], back));
  return { right, up: cross(back, right), back };
}

/** The pixel that shows a point of the world. */
export function project({ eye, width, height }, point) {
  const { right, up, back } = axesOf(eye);
  const ray = combine([point, 1], [eye, -1]);
  const scale = height / (2 * halfView * -dot(ray, back));
  return [width / 2 + dot(ray, right) * scale, height / 2 - dot(ray, up) * scale];
}

/** Where the ray through a pixel meets the sphere that is 1 across, or passes nearest to it. */
function sphereNormal({ eye, width, height }, index) {
  const { right, up, back } = axesOf(eye);
  const [x, y] = [(index % width) + 0.5 - width / 2, Math.floor(index / width) + 0.5 - height / 2];
  const ray = unit(combine([right, x], [up, -y], [back, -height / (2 * halfView)]));
  const along = -dot(eye, ray);
  return unit(
    combine([eye, 1], [ray, along - Math.sqrt(Math.max(along * along - dot(eye, eye) + 0.25, 0))]),
  );
}

/** A PNG as a list of RGBA within [0, 1]. */
export function pixelsOf(png) {
  const { data } = PNG.sync.read(png);
  return Array.from({ length: data.length / 4 }, (_, i) =>
    [0, 1, 2, 3].map((c) => data[4 * i + c] / 255),
  );
}

export function rendered(shot, ...words) {
  whorl(
    "render",
    ...words,
    "--size",
    `${shot.width}x${shot.height}`,
    "--time",
    `${shot.seconds}`,
    "-o",
    "cpu.png",
  );
  return pixelsOf(readFileSync("cpu.png"));
}

/** Both engines blend in sRGB here, as a browser does with a PNG. */
export const overBlack = (pixels) =>
  pixels.map(([r, g, b, alpha]) => [r * alpha, g * alpha, b * alpha]);

export function materialMaps(shot, words) {
  const map = (channel) =>
    rendered(shot, ...words, `--camera=${shot.orbit}`, "--supersample", "1", "--channel", channel);
  return { albedo: map("albedo"), emission: map("emission"), normal: map("normal") };
}

/** A matte surface under the shot's lights. `tilt` multiplies the normal's u and v. */
export function matte(shot, maps, { isSphere, hasLamps }, tilt = [1, 1]) {
  return maps.albedo.map((albedo, i) => {
    const outward = isSphere ? sphereNormal(shot, i) : [0, 1, 0];
    const alongU = isSphere ? unit([outward[2], 0, -outward[0]]) : [1, 0, 0];
    const [u, v, out] = maps.normal[i].map((x) => 2 * x - 1);
    const normal = combine(
      [alongU, u * tilt[0]],
      [cross(alongU, outward), v * tilt[1]],
      [outward, out],
    );
    const shine = shot.ambient + shot.sunlight * clamp(dot(unit(normal), unit(shot.sun)));
    const dusk = hasLamps ? clamp((0.14 - dot(outward, unit(shot.sun))) / 0.24) : 1;
    const strength = maps.emission[i][3] * dusk * dusk * (3 - 2 * dusk);
    const glow = [0, 1, 2].map((c) => decode(maps.emission[i][c]) * strength);
    const cover = Math.max(albedo[3], ...glow, 1e-4);
    return glow.map(
      (light, c) => cover * clamp(encode((decode(albedo[c]) * albedo[3] * shine + light) / cover)),
    );
  });
}

/** The mean error of a pixel's worst channel, and the one that 95% stay within, in 1/255. Pixels that are black in both do not count, and what is under `darkest` counts as that. */
export function difference(expected, actual, darkest) {
  const errors = expected
    .flatMap((pixel, i) => {
      const channels = [0, 1, 2].map((c) => [pixel[c], actual[i][c]]);
      return channels.flat().some((x) => x > 0.01)
        ? [
            255 *
              Math.max(
                ...channels.map(([a, b]) => Math.abs(Math.max(a, darkest) - Math.max(b, darkest))),
              ),
          ]
        : [];
    })
    .sort((a, b) => a - b);
  return {
    mean: errors.reduce((sum, x) => sum + x, 0) / errors.length,
    most: errors[Math.floor(0.95 * errors.length)],
  };
}

export function pngOf({ width, height }, pixels) {
  const png = new PNG({ width, height });
  png.data = Buffer.from(
    pixels.flatMap(([r, g, b]) => [r, g, b, 1].map((x) => Math.round(255 * x))),
  );
  return PNG.sync.write(png);
}
