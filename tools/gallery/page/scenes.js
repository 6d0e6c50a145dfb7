// A water's scene: its files, its ground, and the numbers that the water's script takes. A scene is
// never changed, only replaced, so that undo can keep the old one.
/* global whorlImages, whorlArchive, LiveWater */
/* exported whorlScenes */

const whorlScenes = (() => {
  const mix = (/** @type {number} */ a, /** @type {number} */ b, /** @type {number} */ t) =>
    a + (b - a) * t;
  const saturate = (/** @type {number} */ x) => Math.min(Math.max(x, 0), 1);
  const smooth = (/** @type {number} */ x) => saturate(x) ** 2 * (3 - 2 * saturate(x));

  /** Each point as x, y, z and the width there. @param {River} river */
  const pointsOf = ({ points, widths }) =>
    points.map((point, i) => [...point, widths[i] ?? widths[0]]);

  /** Points half a metre apart along a river's centripetal Catmull-Rom spline. @param {River} river */
  function courseOf(river) {
    const points = pointsOf(river);
    const blend = (/** @type {number[]} */ a, /** @type {number[]} */ b, /** @type {number} */ t) =>
      a.map((x, i) => mix(x, b[i], t));
    const apart = (/** @type {number[]} */ a, /** @type {number[]} */ b) =>
      Math.hypot(a[0] - b[0], a[2] - b[2]);
    return points.slice(1).flatMap((c, i) => {
      const b = points[i];
      const [a, d] = [points[i - 1] ?? blend(b, c, -1), points[i + 2] ?? blend(b, c, 2)];
      const [before, span, after] = [apart(a, b), apart(b, c), apart(c, d)].map(
        (length) => Math.sqrt(length) || 1e-3,
      );
      const steps = Math.min(Math.ceil(2 * apart(b, c)), 2000) || 1;
      return Array.from({ length: steps + 1 }, (_, step) => {
        const t = (span * step) / steps;
        const middle = blend(b, c, t / span);
        const early = blend(blend(a, b, 1 + t / before), middle, (before + t) / (before + span));
        const late = blend(middle, blend(c, d, (t - span) / after), t / (span + after));
        const [x, , z] = blend(early, late, t / span);
        return [x, middle[1], z, middle[3]];
      });
    });
  }

  /** For each height of the ground near a river: how far beyond its bank that is, and the valley's height there. @param {Ground} ground @param {River} river */
  function valleyOf({ heights, columns, area }, river) {
    const rows = heights.length / columns;
    const [across, down] = [area[2] / (columns - 1), area[3] / (rows - 1)];
    /** @type {Map<number, {bank: number, height: number, level: number}>} */
    const valley = new Map();
    for (const [x, level, z, width] of courseOf(river)) {
      const reach = width / 2 + 8;
      const span = (
        /** @type {number} */ at,
        /** @type {number} */ cell,
        /** @type {number} */ count,
      ) => [Math.max(Math.ceil((at - reach) / cell), 0), Math.min((at + reach) / cell, count - 1)];
      const [[left, right], [top, bottom]] = [
        span(x - area[0], across, columns),
        span(z - area[1], down, rows),
      ];
      for (let row = top; row <= bottom; ++row) {
        for (let column = left; column <= right; ++column) {
          const bank =
            Math.hypot(area[0] + column * across - x, area[1] + row * down - z) - width / 2;
          if (bank >= (valley.get(row * columns + column)?.bank ?? 8)) continue;
          const rise =
            bank < 0
              ? 0.65 * river.depth * ((1 + (2 * bank) / width) ** 2 - 1)
              : (0.9 * bank) / (1 + 0.5 * bank);
          valley.set(row * columns + column, { bank, height: level + rise, level });
        }
      }
    }
    return valley;
  }

  return {
    courseOf,

    /** The scene with a bed dug for one river, and banks raised beside it. @param {Scene} scene @param {River} river @returns {Scene} */
    dug(scene, river) {
      const { ground } = scene;
      if (!ground) return scene;
      const heights = Float32Array.from(ground.heights);
      const others = scene.rivers
        .filter((other) => other !== river)
        .map((other) => valleyOf(ground, other));
      for (const [at, { bank, height, level }] of valleyOf(ground, river)) {
        const shaped = mix(heights[at], height, smooth((8 - bank) / 6.5));
        // A bank must not dam the sea, or another river.
        const isWet = others.some((other) => (other.get(at)?.bank ?? 1) < 1);
        const inland = isWet ? 0 : scene.sea ? smooth(2 * (level - scene.sea.level)) : 1;
        heights[at] = mix(Math.min(heights[at], shaped), shaped, inland);
      }
      return { ...scene, ground: { ...ground, heights } };
    },

    /** The ground's height, or -Infinity if there is none. @param {Scene} scene @param {number} x @param {number} z */
    groundAt({ ground }, x, z) {
      if (!ground) return -Infinity;
      const { heights, columns, area } = ground;
      const rows = heights.length / columns;
      const [u, v] = [
        saturate((x - area[0]) / area[2]) * (columns - 1.001),
        saturate((z - area[1]) / area[3]) * (rows - 1.001),
      ];
      const at = Math.floor(v) * columns + Math.floor(u);
      const row = (/** @type {number} */ first) => mix(heights[first], heights[first + 1], u % 1);
      return mix(row(at), row(at + columns), v % 1);
    },

    /** As an export's scene.json has it; export/portable/water_state.hpp has the layout. @param {Scene} scene */
    listsOf: ({ lakes, rivers, ground, whirlpools }) => ({
      records: [
        ...lakes.flatMap((lake) => [
          1,
          lake.outline.length,
          lake.level,
          lake.depth,
          ...lake.current,
          lake.swell,
          ...lake.outline.flat(),
        ]),
        ...rivers.flatMap((river) => [
          2,
          river.points.length,
          river.speed,
          river.depth,
          ...pointsOf(river).flat(),
        ]),
      ],
      ground: ground ? [ground.columns, ...ground.area].concat(Array.from(ground.heights)) : [],
      whirlpools: whirlpools.flatMap((pool) => [
        ...pool.center,
        pool.radius,
        pool.speed,
        pool.funnel,
        Number(pool.clockwise),
      ]),
    }),

    /** The ground goes into a picture of 16 bits, since a scene's file may be at most 1 MiB. @param {Scene} scene @returns {Promise<[string, Uint8Array][]>} */
    async filesOf({ ground, ...rest }) {
      const text = (/** @type {object} */ scene) =>
        whorlArchive.utf8(`${JSON.stringify({ version: 1, ...scene })}\n`);
      if (!ground) return [["scene.json", text(rest)]];
      const heights = Float32Array.from(ground.heights);
      const low = Math.floor(heights.reduce((a, b) => Math.min(a, b)));
      const high = Math.floor(heights.reduce((a, b) => Math.max(a, b))) + 1;
      const values = Float32Array.from({ length: 4 * heights.length }, (_, i) =>
        i % 4 === 3 ? 1 : (heights[i >> 2] - low) / (high - low),
      );
      const image = {
        width: ground.columns,
        height: heights.length / ground.columns,
        values,
        bits: 16,
      };
      return [
        [
          "scene.json",
          text({
            ...rest,
            ground: { image: "heights.png", range: [low, high], area: ground.area },
          }),
        ],
        ["heights.png", await whorlArchive.pngOf(image)],
      ];
    },

    /** A scene's file, with its defaults filled in. A fault in it is thrown. @param {any} file @param {(path: string) => File} fileAt @param {Effect} effect @returns {Promise<Scene>} */
    async read(file, fileAt, effect) {
      const defaults = /** @type {any} */ (effect.water?.defaults);
      const { version, painted_rivers = [], ...given } = file;
      if (version !== 1) throw new Error(`this page reads scenes of version 1, not ${version}`);
      if (painted_rivers.length > 0)
        throw new Error("a scene with painted rivers needs 'whorl gallery water --scene FILE'");
      const filled = (/** @type {any} */ usual, /** @type {any} */ part) => {
        const unknown = Object.keys(part).find((key) => !(key in usual) && !key.startsWith("$"));
        if (unknown) throw new Error(`a scene has no key ${unknown}`);
        return { ...usual, ...part };
      };
      const scene = filled(defaults, given);
      for (const key of ["lakes", "rivers", "whirlpools", "ripples"])
        scene[key] = (given[key] ?? []).map((/** @type {any} */ part) =>
          filled(defaults[key][0], part),
        );
      for (const river of scene.rivers) river.widths = [river.widths].flat();
      scene.swell = filled(defaults.swell, given.swell ?? {});
      scene.sea = given.sea && filled(defaults.sea, given.sea);
      scene.ground = undefined;
      if (given.ground) {
        const { image, range = [0, 1], ...ground } = given.ground;
        scene.ground = filled(defaults.ground, ground);
        const { width, values } = image ? await whorlImages.fromFile(fileAt(image)) : {};
        if (values)
          Object.assign(scene.ground, {
            columns: width,
            heights: values
              .filter((_, i) => i % 4 === 0)
              .map((red) => mix(range[0], range[1], red)),
          });
      }
      await LiveWater.load();
      LiveWater.check(scene);
      return scene;
    },
  };
})();
