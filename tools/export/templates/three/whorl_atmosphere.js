// A planet's atmosphere, on a shell around it.
import * as THREE from "three";
import { live, premultiplied, prepareToDraw, uniformsOf } from "./whorl.js";

const varyings = `
  #include <common>
  // All three are in object space.
  varying vec3 whorl_place, whorl_eye, whorl_sun;
`;

const vertexShader = `${varyings}
  #include <lights_pars_begin>
  #include <logdepthbuf_pars_vertex>
  #include <clipping_planes_pars_vertex>
  void main() {
    mat4 from_view = inverse(modelViewMatrix);
    whorl_place = position;
    whorl_eye = isOrthographic ? position + 2.0 * normalize(from_view[2].xyz) : from_view[3].xyz;
    whorl_sun = vec3(0.0);
    #if NUM_DIR_LIGHTS > 0
      whorl_sun = mat3(from_view) * directionalLights[0].direction;
    #elif NUM_POINT_LIGHTS > 0
      whorl_sun = (from_view * vec4(pointLights[0].position, 1.0)).xyz;
    #endif
    vec4 mvPosition = modelViewMatrix * vec4(position, 1.0);
    gl_Position = projectionMatrix * mvPosition;
    #include <logdepthbuf_vertex>
    #include <clipping_planes_vertex>
  }`;

const fragmentShader = `${varyings}
  #include <logdepthbuf_pars_fragment>
  #include <clipping_planes_pars_fragment>
  uniform float whorl_opacity;
  void main() {
    #include <clipping_planes_fragment>
    #include <logdepthbuf_fragment>
    gl_FragColor = vec4(whorl_atmosphere(whorl_eye, whorl_place, whorl_sun), 1.0);
    #include <tonemapping_fragment>
    vec3 light = gl_FragColor.rgb;
    #include <colorspace_fragment>
    gl_FragColor.a = whorl_engine_adding_alpha(light, gl_FragColor.rgb);
    gl_FragColor *= whorl_opacity;
  }`;

class AtmosphereMaterial extends THREE.ShaderMaterial {
  #inputs;

  /** @param {import("./whorl.js").Inputs} inputs */
  constructor(inputs) {
    super({
      ...premultiplied,
      lights: true,
      clipping: true,
      uniforms: THREE.UniformsUtils.clone(THREE.UniformsLib.lights),
      vertexShader,
      fragmentShader: inputs.glsl + fragmentShader,
    });
    this.params = inputs.params;
    this.#inputs = inputs;
    this.#bindUniforms();
  }

  #bindUniforms() {
    Object.assign(this.uniforms, uniformsOf(this.#inputs, this.#inputs.look), {
      whorl_opacity: live(() => this.opacity),
    });
  }

  /** three.js copies each uniform's present value, which would then follow no change. @param {THREE.ShaderMaterial} source */
  copy(source) {
    super.copy(source);
    this.#bindUniforms();
    return this;
  }

  clone() {
    const params = Object.seal({ air_color: new THREE.Color(this.params.air_color) });
    return /** @type {this} */ (new AtmosphereMaterial({ ...this.#inputs, params }).copy(this));
  }
}

/** It is only light: it casts no shadow, cannot be picked, and is left out under an override material. */
class Atmosphere extends THREE.Mesh {
  raycast() {}

  onBeforeShadow() {
    this.geometry.setDrawRange(0, 0);
  }

  /** @param {any} renderer @param {unknown[]} rest */
  onBeforeRender(renderer, ...rest) {
    prepareToDraw(this, renderer, rest[3]);
  }
}

/** @param {import("./whorl.js").Inputs} inputs */
export const atmosphereOf = (inputs) =>
  new Atmosphere(new THREE.SphereGeometry(0.53, 64, 32), new AtmosphereMaterial(inputs));
