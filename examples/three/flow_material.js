// Whorl's classic flow as a three.js material. `glsl` is the text of shaders/glsl/effects/flow.glsl.
/* global THREE */
/* exported flowMaterial */

/** @param {string} glsl @param {any} color @param {any} flowMap */
function flowMaterial(glsl, color, flowMap) {
  color.colorSpace = THREE.SRGBColorSpace;
  color.wrapS = color.wrapT = THREE.RepeatWrapping;
  return new THREE.ShaderMaterial({
    // three.js puts v = 0 at the bottom, of both meshes and images.
    defines: { WHORL_TEXTURES_BOTTOM_UP: true },
    uniforms: { seconds: { value: 0 }, liquid: { value: color }, map: { value: flowMap } },
    vertexShader: `
      varying vec2 place;
      void main() {
        place = vec2(uv.x, 1.0 - uv.y);
        gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
      }`,
    fragmentShader: `${glsl}
      uniform float seconds;
      uniform sampler2D liquid, map;
      varying vec2 place;
      void main() {
        // The classic preset has no use for ripples, ground or height, so any texture will do.
        WhorlFlowParams params = whorl_flow_classic();
        gl_FragColor = whorl_flow(params, whorl_flow_frame(params, seconds), liquid, map, map, map,
                                  map, whorl_default_canvas(), place);
        #include <colorspace_fragment>
      }`,
  });
}
