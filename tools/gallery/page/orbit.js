// The controls of the 3D view: a camera that circles the mesh, and a sun.
/* global row, numberInputs */
/* exported orbit */

const orbit = (() => {
  const degree = Math.PI / 180;

  /** The sun's yaw and pitch, in degrees as the camera's are. @param {Look} look */
  function sunAngles({ sun: [x, y, z] }) {
    return [Math.atan2(x, z) / degree, Math.atan2(y, Math.hypot(x, z)) / degree];
  }

  /** @param {Look} look @param {number[]} angles */
  function placeSun(look, [yaw, pitch]) {
    // Short of straight up, where the yaw would be lost.
    const rise = Math.min(Math.max(pitch, -89), 89) * degree;
    const level = Math.cos(rise);
    look.light = [
      Math.sin(yaw * degree) * level,
      Math.sin(rise),
      Math.cos(yaw * degree) * level,
    ].map((x) => Number(x.toFixed(4)));
  }

  /** A drag, in widths of the picture. @param {Look} look @param {number} dx @param {number} dy @param {boolean} movesSun */
  function move(look, dx, dy, movesSun) {
    const [yaw, pitch, distance] = movesSun ? sunAngles(look) : (look.camera ?? []);
    if (movesSun) placeSun(look, [yaw + 180 * dx, pitch - 180 * dy]);
    else look.orbitTo([yaw - 180 * dx, pitch + 180 * dy, distance]);
  }

  /** @param {Look} look @param {() => void} changed */
  function rows(look, changed) {
    /** @param {string} name @param {number[]} range @param {number} value @param {(value: number) => void} set */
    const slider = (name, [min, max], value, set) =>
      row(
        name,
        "",
        ...numberInputs({ min, max, type: "float" }, name, value, (next) => {
          if (Number.isFinite(next)) set(next);
          changed();
        }),
      );
    const ranges = Object.entries({ yaw: [-180, 180], pitch: [-90, 90], distance: [0.05, 12] });
    return ranges
      .flatMap(([name, range], i) =>
        look.camera
          ? slider(`camera_${name}`, range, look.camera[i], (next) =>
              look.orbitTo(look.camera?.with(i, next) ?? []),
            )
          : [],
      )
      .concat(
        ranges
          .slice(0, 2)
          .map(([name, range], i) =>
            slider(`sun_${name}`, range, sunAngles(look)[i], (next) =>
              placeSun(look, sunAngles(look).with(i, next)),
            ),
          ),
      );
  }

  return {
    start: [20, 35, 1.9],
    hint: "circle it; hold Shift to move the sun, and scroll to zoom",
    move,
    rows,
  };
})();
