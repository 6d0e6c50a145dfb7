// An effect's sky, behind all else.
import * as THREE from "three";
import { depthMacros, encodeOutput, Placeless, prepareToDraw, uniformsOf } from "./whorl.js";
import { Clock } from "./whorl_clock.js";

/** @typedef {import("./whorl.js").Inputs} Inputs */

/** @extends {Placeless<THREE.PlaneGeometry>} */
export class Sky extends Placeless {
  /** @type {number | null} */
  seconds = null;
  /** @type {any} */
  light = null;
  isLightTheMoon = this.params.sun?.y < 0;
  discSize = 1024;
  discSlices = 16;
  clock;
  #discs;
  /** The time when the discs were last refreshed. */
  #refreshed = NaN;

  /** @param {Inputs} inputs @param {import("./whorl_discs.js").Discs} [discs] */
  constructor(inputs, discs) {
    super(new THREE.PlaneGeometry(2, 2), inputs);
    const { glsl, look, timing } = inputs;
    this.clock = new Clock(timing);
    this.#discs = discs;
    this.material = new THREE.ShaderMaterial({
      uniforms: { ...uniformsOf(this, look, this.clock), ...discs?.uniforms },
      depthWrite: false,
      vertexShader: `${depthMacros}
        varying vec3 whorl_ray;
        void main() {
          whorl_ray = (inverse(projectionMatrix) * vec4(position.xy, 0.0, 1.0)).xyz * mat3(viewMatrix);
          gl_Position = vec4(position.xy, 1.0, 1.0);
          #ifdef WHORL_REVERSED_DEPTH
            gl_Position.z = 0.0;
          #endif
        }`,
      fragmentShader: `${glsl}
        varying vec3 whorl_ray;
        void main() {
          gl_FragColor = vec4(whorl_sky(whorl_ray, dFdx(whorl_ray), dFdy(whorl_ray)), 1.0);
          ${encodeOutput}
        }`,
    });
  }

  /** @param {any} other */
  copyClock(other) {
    this.clock.copy(this, other);
  }

  play() {
    this.clock.play(this);
  }

  /** @param {number} seconds */
  advance(seconds) {
    this.clock.advance(this, seconds);
  }

  /** @param {any} renderer @param {any[]} rest */
  onBeforeRender(renderer, ...rest) {
    if (!prepareToDraw(this, renderer, rest[3])) return;
    if (this.light && this.params.sun) {
      const target = this.light.target.getWorldPosition(new THREE.Vector3());
      this.light.getWorldPosition(this.params.sun).sub(target).normalize();
      if (this.isLightTheMoon) this.params.sun.negate();
    }
    if (!this.#discs) return;
    this.clock.frame(this);
    const startsAfresh = !(Math.abs(this.clock.shown - this.#refreshed) < 1);
    this.#refreshed = this.clock.shown;
    this.#discs.refresh(
      renderer,
      this.material.uniforms,
      this.discSize,
      Math.max(this.discSlices, 1),
      startsAfresh,
    );
  }

  dispose() {
    super.dispose();
    this.#discs?.dispose();
  }
}
