// The shape of data/catalogue.js, which page.cpp writes. The page's type check reads this.

interface Param {
  name: string;
  type: "float" | "int" | "vec2" | "vec3" | "vec4" | "color" | "enum";
  description: string;
  default: number | number[] | string;
  min: number;
  max: number;
  choices?: string[];
  path: { cpp: string; shader: string; wgsl: string };
  enumerators?: { cpp: string[]; shader: string[]; value: number[] };
  isUnsigned: boolean;
}

interface Slot {
  name: string;
  kind: "color" | "data";
  filter: "nearest" | "bilinear" | "mipmapped";
  wrap: "repeat" | "clamp";
  cube: boolean;
}

interface Preset {
  name: string;
  poster: string;
  values: Record<string, number | number[] | string>;
  bakes: Record<string, string>;
  solidBakes: Record<string, string>;
}

interface Pass {
  vertex: string;
  fragment: string;
  mesh: string;
  instances: number;
  /** The parameters that count the instances, and that choose the ribbon's shape, if any do. */
  count?: string;
  shape?: string;
  blend: "opaque" | "alpha" | "additive";
}

interface River {
  points: number[][];
  widths: number[];
  speed: number;
  depth: number;
}

interface Ground {
  heights: ArrayLike<number>;
  columns: number;
  area: number[];
}

/** As a water's scene file has it. */
interface Scene {
  area: number[];
  resolution: number;
  sea?: { level: number; current: number[] };
  swell: { height: number; length: number; direction: number[] };
  ground?: Ground;
  lakes: { outline: number[][]; level: number; depth: number; current: number[]; swell: number }[];
  rivers: River[];
  whirlpools: {
    center: number[];
    radius: number;
    speed: number;
    funnel: number;
    clockwise: boolean;
  }[];
}

interface Effect {
  name: string;
  kind: "picture" | "surface" | "sphere" | "sky" | "events" | "screen";
  summary: string;
  header?: string;
  /** The engines that it can be exported to. */
  engines: string[];
  water?: {
    /** The user's scene file, or nothing. */
    file: string;
    /** The frame at time 0. The texture is the image water_texels. */
    uniforms: Record<string, number[]>;
    /** It is null if the page cannot edit it. */
    scene: Scene | null;
    /** One of each part, with the values that a file may leave out. */
    defaults: Scene;
  };
  struct: { cpp: string; shader: string; defaults: string };
  params: Param[];
  textures: Slot[];
  presets: Preset[];
  passes: Pass[];
  material_textures: Slot[];
  solidPasses: Pass[];
  source: { glsl: string; hlsl: string; wgsl: string };
}

/** What each data/export-EFFECT-ENGINE.js holds. */
interface ExportFolder {
  texts: Record<string, string>;
  /** `bakes` names the default for each preset. */
  textures: { path: string; slot: string; bakes: Record<string, string>; isStacked: boolean }[];
}

declare const whorlCatalogue: {
  posterSeconds: number;
  posterSize: number;
  backdrop: { hex: string; linear: number[] };
  supersample: number;
  sun: number[];
  common: string;
  engines: Record<string, string>;
  effects: Effect[];
  meshes: Record<string, { vertices: string; indices: string }>;
};
