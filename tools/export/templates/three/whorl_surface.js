// An effect's material, lit by three.js.
import * as THREE from "three";
import { live, premultiplied, uniformsOf } from "./whorl.js";

/** @typedef {import("./whorl.js").Inputs} Inputs */

const surfaceInputs = `
#ifdef WHORL_SPHERE
  varying vec3 whorl_place;
  varying mat3 whorl_to_view;
#else
  varying vec2 whorl_place;
#endif
uniform float whorl_height_scale;
`;

/** What follows each chunk of three.js's standard vertex shader. */
const surfaceVertex = {
  begin_vertex: `
    #ifdef WHORL_SPHERE
      whorl_place = position;
      whorl_to_view = normalMatrix;
      #ifdef USE_INSTANCING
        whorl_to_view *= mat3(instanceMatrix);
      #endif
      #ifdef WHORL_DISPLACES
        transformed *= 1.0 + whorl_height_scale * whorl_surface(position, vec3(0.0), vec3(0.0)).height;
      #endif
    #else
      whorl_place = vec2(uv.x, 1.0 - uv.y);
      #ifdef WHORL_DISPLACES
        transformed += normal * whorl_height_scale * whorl_surface(whorl_place, vec2(0.0), vec2(0.0)).height;
      #endif
    #endif`,
};

/** The same for its fragment shader. */
const surfaceFragment = {
  color_fragment: `
    WhorlMaterial whorl_here = whorl_surface(whorl_place, dFdx(whorl_place), dFdy(whorl_place));
    diffuseColor.rgb *= whorl_here.albedo;`,
  roughnessmap_fragment: "roughnessFactor *= whorl_here.roughness;",
  normal_fragment_maps: `
    #if defined(WHORL_LAMPS) && NUM_DIR_LIGHTS > 0
      whorl_here.emission *= whorl_engine_night(normal, directionalLights[0].direction);
    #endif
    #ifdef WHORL_SPHERE
      normal = normalize(whorl_to_view * whorl_here.normal);
    #else
      normal = whorl_engine_sheet_normal(whorl_here.normal, normal, -dFdx(vViewPosition),
          -dFdy(vViewPosition), dFdx(whorl_place), dFdy(whorl_place));
    #endif`,
  opaque_fragment: `
    float whorl_cover = whorl_engine_cover(whorl_here.emission, whorl_here.alpha);
    if (whorl_cover < 0.001) discard;
    gl_FragColor.rgb = (gl_FragColor.rgb * whorl_here.alpha + whorl_here.emission) / whorl_cover;`,
  fog_fragment: `
    gl_FragColor.rgb *= whorl_cover;
    #ifdef USE_FOG
      // Fog swallows a glow, and takes the place only of what the surface covers.
      gl_FragColor.rgb -= fogColor * fogFactor * (whorl_cover - whorl_here.alpha);
    #endif
    gl_FragColor = vec4(gl_FragColor.rgb, whorl_here.alpha) * gl_FragColor.a;`,
};

/** @param {string} shader @param {Record<string, string>} additions */
function extended(shader, additions) {
  for (const [chunk, text] of Object.entries(additions)) {
    const line = `#include <${chunk}>`;
    if (!shader.includes(line)) throw new Error(`this release of three.js has no ${chunk}`);
    shader = shader.replace(line, () => `${line}\n${text}\n`);
  }
  return shader;
}

export class SurfaceMaterial extends THREE.MeshStandardMaterial {
  /** @type {number | null} */
  seconds = null;
  heightScale = 1;

  /** A solid is opaque. A relief is blended and writes depth; a film is only blended. @param {Inputs} inputs @param {"solid" | "relief" | "film"} form */
  constructor({ glsl, params, textures }, form) {
    super(form === "solid" ? {} : { ...premultiplied, depthWrite: form === "relief" });
    this.glsl = glsl;
    this.params = params;
    this.textures = textures;
    this.form = form;
  }

  /** @param {any} shader */
  onBeforeCompile(shader) {
    Object.assign(shader.uniforms, uniformsOf(this), {
      whorl_height_scale: live(() => this.heightScale),
    });
    const start = this.glsl + surfaceInputs;
    shader.vertexShader = start + extended(shader.vertexShader, surfaceVertex);
    shader.fragmentShader = start + extended(shader.fragmentShader, surfaceFragment);
  }

  customProgramCacheKey() {
    return this.glsl;
  }

  clone() {
    const copied = Object.entries(this.params).map(([name, value]) => [
      name,
      value.clone?.() ?? value,
    ]);
    const inputs = {
      glsl: this.glsl,
      params: Object.seal(Object.fromEntries(copied)),
      textures: Object.seal({ ...this.textures }),
    };
    const { seconds, heightScale } = this;
    const twin = /** @type {this} */ (new SurfaceMaterial(inputs, this.form));
    return Object.assign(twin.copy(this), { seconds, heightScale });
  }
}
