// Draws handles and crates over the water's picture, and finds what a pointer is on.
/* global whorlScenes */
/* exported WaterView */

/** @typedef {{part: "rivers" | "whirlpools", index: number, point: number, place: number[]}} Handle */

class WaterView {
  /** @param {LiveWater} water @param {number[]?} camera */
  constructor(water, camera) {
    this.water = water;
    this.axes = null;
    if (!camera) return;
    // As `orbit_camera`, whose distance is in the area's longer sides.
    const [yaw, pitch] = camera.map((degrees) => (degrees * Math.PI) / 180);
    const [cos, sin] = [Math.cos(pitch), Math.sin(pitch)];
    const back = [Math.sin(yaw) * cos, sin, Math.cos(yaw) * cos];
    const distance = camera[2] * Math.max(...water.scene.area.slice(2));
    this.axes = {
      right: [Math.cos(yaw), 0, -Math.sin(yaw)],
      up: [-Math.sin(yaw) * sin, cos, -Math.cos(yaw) * sin],
      back,
      eye: water.focus.map((x, i) => x + distance * back[i]),
    };
  }

  /** A place's u and v in the picture, which are NaN behind the camera. @param {number[]} place */
  project(place) {
    const { area } = this.water.scene;
    if (!this.axes) return [(place[0] - area[0]) / area[2], (place[2] - area[1]) / area[3]];
    const { right, up, back, eye } = this.axes;
    const [x, y, z] = [right, up, back].map((axis) =>
      axis.reduce((sum, part, i) => sum + part * (place[i] - eye[i]), 0),
    );
    return z < 0 ? [0.5 - x / (0.72 * z), 0.5 + y / (0.72 * z)] : [NaN, NaN];
  }

  /** The x and z that show at `uv`, on the surface or at a given height; null for the sky. @param {number[]} uv @param {number} [level] */
  pick([u, v], level) {
    const { area } = this.water.scene;
    if (!this.axes) return [area[0] + u * area[2], area[1] + v * area[3]];
    const { right, up, back, eye } = this.axes;
    const ray = back.map((x, i) => 0.72 * ((u - 0.5) * right[i] - (v - 0.5) * up[i]) - x);
    for (let way = 0, step = 0; step < 400; ++step) {
      const [x, y, z] = eye.map((start, i) => start + way * ray[i]);
      const above = y - (level ?? this.water.heightAt(x, z));
      if (above < 0.02) return [x, z];
      way += 0.8 * above;
    }
    return null;
  }

  /** @param {Scene} scene @returns {Handle[]} */
  handles({ rivers, whirlpools }) {
    /** @type {Handle[]} */
    const points = rivers.flatMap((river, index) =>
      river.points.map((place, point) => ({ part: "rivers", index, point, place })),
    );
    return points.concat(
      whirlpools.map(({ center: [x, z], radius }, index) => ({
        part: "whirlpools",
        index,
        point: 0,
        place: [x, this.water.heightAt(x + radius, z), z],
      })),
    );
  }

  /** @param {CanvasRenderingContext2D} pen @param {number[][]} places */
  #trace(pen, places) {
    pen.beginPath();
    for (const [u, v] of places.map((place) => this.project(place)))
      pen.lineTo(u * pen.canvas.width, v * pen.canvas.height);
  }

  /** @param {CanvasRenderingContext2D} pen @param {Scene} scene @param {Handle?} chosen */
  drawHandles(pen, scene, chosen) {
    const { width } = pen.canvas;
    Object.assign(pen, { strokeStyle: "#ffffffa0", lineWidth: width / 400 });
    for (const river of scene.rivers) {
      this.#trace(pen, whorlScenes.courseOf(river));
      pen.stroke();
    }
    pen.strokeStyle = "#06070c";
    for (const { part, index, point, place } of this.handles(scene)) {
      const [u, v] = this.project(place);
      const isChosen = part === chosen?.part && index === chosen.index && point === chosen.point;
      pen.fillStyle = isChosen ? "#ffd24a" : part === "rivers" ? "#ffffff" : "#5fd0d6";
      pen.beginPath();
      pen.arc(u * width, v * width, width / 75, 0, 2 * Math.PI);
      pen.fill();
      pen.stroke();
    }
  }

  /** The part of each crate that is above the water. @param {CanvasRenderingContext2D} pen */
  drawCrates(pen) {
    const half = 0.012 * Math.max(...this.water.scene.area.slice(2));
    const eye = this.axes?.eye;
    const far = (/** @type {number[]} */ place) =>
      eye ? Math.hypot(...place.map((x, i) => x - eye[i])) : 0;
    const middle = (/** @type {number[][]} */ face) => face[0].map((x, i) => (x + face[2][i]) / 2);
    Object.assign(pen, {
      strokeStyle: "#4a2c12",
      lineWidth: pen.canvas.width / 640,
      lineJoin: "round",
    });
    for (const { place, turn, normal } of this.water.crates.toSorted(
      (a, b) => far(b.place) - far(a.place),
    )) {
      const corner = (/** @type {number} */ i, /** @type {number} */ rise) => {
        const [x, z] = [Math.cos, Math.sin].map(
          (wave) => Math.SQRT2 * wave(turn + (i * Math.PI) / 2),
        );
        const level = [x, -(x * normal[0] + z * normal[2]) / normal[1], z];
        return place.map((start, axis) => start + half * (level[axis] + rise * normal[axis]));
      };
      const sides = [0, 1, 2, 3].map((i) => [
        corner(i, 0),
        corner(i + 1, 0),
        corner(i + 1, 1.3),
        corner(i, 1.3),
      ]);
      const top = [0, 1, 2, 3].map((i) => corner(i, 1.3));
      for (const face of [...sides.toSorted((a, b) => far(middle(b)) - far(middle(a))), top]) {
        pen.fillStyle = face === top ? "#d9a05b" : ["#a8703a", "#8f5c2e"][sides.indexOf(face) % 2];
        this.#trace(pen, face);
        pen.closePath();
        pen.fill();
        pen.stroke();
        this.#trace(pen, [face[0], face[2]]);
        pen.stroke();
      }
    }
  }
}
