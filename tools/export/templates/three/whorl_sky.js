// An effect's sky, behind all else.
import * as THREE from "three";
import { encodeOutput, Placeless, uniformsOf } from "./whorl.js";

/** @typedef {import("./whorl.js").Inputs} Inputs */

/** @extends {Placeless<THREE.PlaneGeometry>} */
export class Sky extends Placeless {
  /** @type {number | null} */
  seconds = null;
  /** @type {any} */
  light = null;

  /** @param {Inputs} inputs */
  constructor({ glsl, params, textures }) {
    super(new THREE.PlaneGeometry(2, 2));
    this.params = params;
    this.textures = textures;
    this.material = new THREE.ShaderMaterial({
      uniforms: uniformsOf(this),
      depthWrite: false,
      vertexShader: `
        varying vec3 whorl_ray;
        void main() {
          whorl_ray = (inverse(projectionMatrix) * vec4(position.xy, 0.0, 1.0)).xyz * mat3(viewMatrix);
          gl_Position = vec4(position.xy, 1.0, 1.0);
        }`,
      fragmentShader: `${glsl}
        varying vec3 whorl_ray;
        void main() {
          gl_FragColor = vec4(whorl_sky(whorl_ray, dFdx(whorl_ray), dFdy(whorl_ray)), 1.0);
          ${encodeOutput}
        }`,
    });
  }

  onBeforeRender() {
    if (!this.light || !this.params.sun) return;
    const target = this.light.target.getWorldPosition(new THREE.Vector3());
    this.light.getWorldPosition(this.params.sun).sub(target).normalize();
  }
}
