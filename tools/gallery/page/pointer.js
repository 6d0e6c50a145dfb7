// Turns presses, drags, pinches, keys and drops on the picture into a few calls.
/* global byId */
/* exported listenToStage */

/**
 * Places and distances are in widths of the picture.
 * @typedef {object} StageActions
 * @property {(uv: number[]) => boolean} press gives whether a tool takes it; if none does, it is a drag
 * @property {(from: number[], to: number[]) => void} stroke moves that tool
 * @property {(isKept: boolean) => void} lift ends its work
 * @property {(dx: number, dy: number, withShift: boolean) => void} drag
 * @property {(factor: number) => boolean} zoom gives whether the view can zoom
 * @property {(files: File[]) => void} drop
 */

/** @param {StageActions} actions */
function listenToStage(actions) {
  const [stage, canvas] = [byId("stage"), byId("canvas")];
  /** Where each pointer that is down was last. @type {Map<number, number[]>} */
  const pointers = new Map();
  /** A finger is "unsure" until it moves sideways, since up and down it scrolls the page. */
  let mode = "";
  const placeOf = (/** @type {PointerEvent} */ { clientX, clientY }) => {
    const { left, top, width } = canvas.getBoundingClientRect();
    return [(clientX - left) / width, (clientY - top) / width];
  };
  const spread = () => {
    const [a, b] = pointers.values();
    return Math.hypot(a[0] - b[0], a[1] - b[1]);
  };

  canvas.onpointerdown = (event) => {
    if (event.button !== 0) return;
    canvas.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, placeOf(event));
    if (pointers.size === 1)
      mode = actions.press(placeOf(event))
        ? "tool"
        : event.pointerType === "touch"
          ? "unsure"
          : "drag";
    else {
      if (mode === "tool") actions.lift(false);
      mode = "pinch";
    }
  };
  canvas.onpointermove = (event) => {
    const [from, to] = [pointers.get(event.pointerId), placeOf(event)];
    if (!from) return;
    const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
    if (mode === "unsure" && Math.abs(dx) < Math.max(Math.abs(dy), 0.03)) return;
    if (mode === "unsure") mode = "drag";
    const before = pointers.size > 1 ? spread() : 0;
    pointers.set(event.pointerId, to);
    if (mode === "tool") actions.stroke(from, to);
    if (mode === "drag") actions.drag(dx, dy, event.shiftKey);
    if (before > 0 && spread() > 0) actions.zoom(before / spread());
  };
  canvas.onpointerup = canvas.onpointercancel = (event) => {
    if (pointers.delete(event.pointerId) && mode === "tool")
      actions.lift(event.type === "pointerup");
  };
  canvas.addEventListener(
    "wheel",
    (event) => actions.zoom(1.1 ** Math.sign(event.deltaY)) && event.preventDefault(),
    { passive: false },
  );
  canvas.onkeydown = (event) => {
    const step = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[
      event.key
    ];
    if (step) actions.drag(0.02 * step[0], 0.02 * step[1], event.shiftKey);
    if (event.key === " ") byId("play").click();
    if (step || event.key === " ") event.preventDefault();
  };
  stage.ondragover = (event) => {
    event.preventDefault();
    stage.classList.add("dropping");
  };
  stage.ondragleave = () => stage.classList.remove("dropping");
  stage.ondrop = (event) => {
    event.preventDefault();
    stage.classList.remove("dropping");
    actions.drop([...(event.dataTransfer?.files ?? [])]);
  };
}
