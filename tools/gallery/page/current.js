// The current between painted banks, quickly enough to follow a brush. It is a potential flow on a
// coarse grid; `whorl bake flow` makes a finer one, with wakes, from the saved mask.
/* exported currentIn */

/**
 * A flow map for the water of a square mask, or null if that has no way through.
 * @param {Uint8Array} wet @param {number} side
 * @returns {StoredImage?}
 */
function currentIn(wet, side) {
  const cells = [...wet.keys()];
  const edges = [
    cells.filter((i) => i % side === 0),
    cells.filter((i) => i % side === side - 1),
    cells.slice(0, side),
    cells.slice(-side),
  ].map((edge) => edge.filter((i) => wet[i]));
  // A dry neighbour counts as the cell itself, so nothing crosses a bank.
  const around = cells.map((i) =>
    [i % side > 0 ? i - 1 : i, i % side < side - 1 ? i + 1 : i, i - side, i + side].map((next) =>
      wet[next] ? next : i,
    ),
  );

  /** @param {number[]} starts */
  function reachedFrom(starts) {
    const reached = new Set(starts);
    for (const i of reached) for (const next of around[i]) reached.add(next);
    return reached;
  }

  /** Conjugate gradients, from 1 at the inlet to 0 at the outlet. @param {number[]} inlet @param {number[]} free */
  function solve(inlet, free) {
    const [level, rest, step, image] = [0, 1, 2, 3].map(() => new Float64Array(wet.length));
    const excess = (/** @type {Float64Array} */ x, /** @type {number} */ i) => {
      const [left, right, up, down] = around[i];
      return 4 * x[i] - x[left] - x[right] - x[up] - x[down];
    };
    const dot = (/** @type {Float64Array} */ a, /** @type {Float64Array} */ b) =>
      free.reduce((sum, i) => sum + a[i] * b[i], 0);
    for (const i of inlet) level[i] = 1;
    for (const i of free) step[i] = rest[i] = -excess(level, i);
    for (let size = dot(rest, rest), round = 0; size > 1e-9 && round < free.length; ++round) {
      for (const i of free) image[i] = excess(step, i);
      const share = size / dot(step, image);
      for (const i of free) {
        level[i] += share * step[i];
        rest[i] -= share * image[i];
      }
      const smaller = dot(rest, rest);
      for (const i of free) step[i] = rest[i] + (smaller / size) * step[i];
      size = smaller;
    }
    return level;
  }

  // Left to right or downward if it can, and otherwise round a corner.
  for (const [from, to] of [
    [0, 1],
    [2, 3],
    [0, 3],
    [0, 2],
    [2, 1],
    [3, 1],
  ]) {
    const reached = reachedFrom(edges[from]);
    const outlet = edges[to].filter((i) => reached.has(i));
    // Water that lies across a corner is one opening.
    if (outlet.length === 0 || outlet.some((i) => edges[from].includes(i))) continue;
    const held = new Set([...edges[from], ...outlet]);
    const level = solve(
      edges[from],
      [...reached].filter((i) => !held.has(i)),
    );
    const velocities = cells.map((i) => {
      const [left, right, up, down] = around[i];
      const fall = (/** @type {number} */ a, /** @type {number} */ b) =>
        (level[a] - level[b]) / (a === i || b === i ? 1 : 2);
      return reached.has(i) ? [fall(left, right), fall(up, down)] : [0, 0];
    });
    // The few cells at a sharp corner would set the scale for all.
    const speeds = [...reached].map((i) => Math.hypot(...velocities[i])).sort((a, b) => b - a);
    const fast = speeds[Math.floor(0.01 * speeds.length)] || 1;
    const values = velocities.flatMap((velocity) => [
      ...velocity.map((x) => 0.5 + (0.5 * x) / Math.max(fast, Math.hypot(...velocity))),
      0,
      1,
    ]);
    return { width: side, height: side, values: Float32Array.from(values) };
  }
  return null;
}
