// Builds the inputs for parameters and textures from the catalogue.
/* global whorlImages */
/* exported byId, say, press, make, row, numberInputs, presetButton, paramRows, slotRow, dragOf */

const byId = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));

const say = (/** @type {string} */ text) => (byId("status").textContent = text);

/** @param {HTMLElement} group @param {(button: HTMLButtonElement) => boolean} isChosen */
function press(group, isChosen) {
  for (const button of group.querySelectorAll("button")) button.ariaPressed = `${isChosen(button)}`;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {object} properties
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** @param {string} label @param {string} title @param {HTMLElement[]} inputs */
function row(label, title, ...inputs) {
  const text = label.replaceAll("_", " ");
  for (const input of inputs) input.ariaLabel = `${text} ${input.ariaLabel ?? ""}`.trim();
  return make("div", { className: "row", title }, make("span", {}, text), ...inputs);
}

/**
 * A slider and a box that show one number.
 * @param {Pick<Param, "min" | "max" | "type">} param @param {string} name @param {number} value @param {(value: number) => void} change
 * @param {"input" | "change"} event whether to report every move, or only where it ends
 */
function numberInputs({ min, max, type }, name, value, change, event = "input") {
  const range = { min, max, step: type === "int" ? 1 : "any", value };
  const slider = make("input", { type: "range", name, ...range });
  const box = make("input", {
    type: "number",
    ariaLabel: "value",
    ...range,
    value: Number(value.toPrecision(type === "int" ? 10 : 4)),
  });
  const use = (/** @type {number} */ wanted) => {
    if (!Number.isFinite(wanted)) return;
    value = Math.min(Math.max(type === "int" ? Math.round(wanted) : wanted, min), max);
    slider.valueAsNumber = value;
    change(value);
  };
  slider.addEventListener(
    "input",
    () =>
      (box.valueAsNumber =
        type === "int" ? slider.valueAsNumber : Number(slider.valueAsNumber.toPrecision(4))),
  );
  slider.addEventListener(event, () => use(box.valueAsNumber));
  box.addEventListener(event, () => {
    use(box.valueAsNumber);
    // A number that is too small may be the start of a good one, so that waits for the box's change.
    if (box.valueAsNumber > max && max > 0) box.valueAsNumber = value;
  });
  box.addEventListener("change", () => (box.valueAsNumber = value));
  box.onkeydown = (key) => {
    const way = { ArrowUp: 1, ArrowDown: -1 }[key.key];
    if (!way) return;
    key.preventDefault();
    const step = type === "int" ? 1 : 10 ** Math.floor(Math.log10((max - min) / 50));
    use(Number((value + way * step * (key.shiftKey ? 10 : 1)).toPrecision(7)));
    box.valueAsNumber = value;
  };
  return [slider, box];
}

/** @param {Preset} preset @param {boolean} hasPoster @param {() => void} onclick */
function presetButton({ name, poster }, hasPoster, onclick) {
  const picture = hasPoster ? [make("img", { src: poster, alt: "" })] : [];
  return make(
    "button",
    { type: "button", value: name, onclick },
    ...picture,
    name.replaceAll("_", " "),
  );
}

/** A picker for the hue, and a slider for light brighter than white. @param {Param} param @param {number[]} light @param {(value: number[]) => void} change */
function colorInputs(param, light, change) {
  let gain = Math.max(1, ...light);
  const hex = light.map((x) =>
    Math.round(255 * whorlImages.toSrgb(x / gain))
      .toString(16)
      .padStart(2, "0"),
  );
  const picker = make("input", { type: "color", name: param.name, value: `#${hex.join("")}` });
  const update = () =>
    change(
      [1, 3, 5].map(
        (at) => gain * whorlImages.toLinear(parseInt(picker.value.slice(at, at + 2), 16) / 255),
      ),
    );
  picker.oninput = update;
  const [slider, box] = numberInputs(param, `${param.name}.gain`, gain, (value) => {
    gain = value;
    update();
  });
  slider.ariaLabel = "brightness";
  return [picker, slider, box];
}

/** A parameter's inputs, and a button that gives it the preset's value again. @param {Look} look @param {Param} param @param {() => void} changed */
function paramRows(look, param, changed) {
  const { name } = param;
  const title = `Reset ${name.replaceAll("_", " ")}`;
  const reset = make(
    "button",
    { type: "button", className: "reset", title, ariaLabel: title },
    "↺",
  );
  const rows = make("div");
  const update = () => (reset.disabled = !look.changed().includes(param));
  const fill = () => {
    rows.replaceChildren(...inputRows(look, param, () => (update(), changed())));
    update();
  };
  reset.onclick = () => {
    look.values[name] = structuredClone(look.preset.values[name]);
    fill();
    changed();
  };
  fill();
  return make("div", { className: "param" }, rows, reset);
}

/** @param {Look} look @param {Param} param @param {() => void} changed */
function inputRows(look, param, changed) {
  const { name, description } = param;
  const value = look.values[name];
  const set = (/** @type {string | number[]} */ next) => {
    look.set(param, next);
    changed();
  };
  if (param.choices) {
    const menu = make(
      "select",
      { name },
      ...param.choices.map((choice) => new Option(choice, choice, false, choice === value)),
    );
    menu.oninput = () => set(menu.value);
    return [row(name, description, menu)];
  }
  if (param.type === "color") return [row(name, description, ...colorInputs(param, value, set))];
  return [value].flat().map((component, i, all) => {
    const label = all.length > 1 ? `${name} ${"xyzw"[i]}` : name;
    const change = (/** @type {number} */ next) => set([look.values[name]].flat().with(i, next));
    return row(label, description, ...numberInputs(param, label, component, change));
  });
}

/** A texture's file, which can be chosen, dropped or removed. @param {Slot} slot @param {string | undefined} fileName @param {(file: File?) => void} choose */
function slotRow(slot, fileName, choose) {
  const input = make("input", {
    type: "file",
    name: `texture.${slot.name}`,
    accept: "image/*",
    hidden: true,
  });
  input.onchange = () => input.files?.[0] && choose(input.files[0]);
  const chooser = make(
    "button",
    {
      type: "button",
      className: "file",
      ariaLabel: fileName ?? "default",
      onclick: () => input.click(),
    },
    fileName ?? "default",
  );
  const remove = make(
    "button",
    {
      type: "button",
      className: "reset",
      ariaLabel: "remove",
      title: "Use the default",
      disabled: !fileName,
      onclick: () => choose(null),
    },
    "✕",
  );
  return Object.assign(row(slot.name, `A ${slot.kind} texture`, input, chooser, remove), {
    ondragover: (/** @type {DragEvent} */ event) => event.preventDefault(),
    ondrop(/** @type {DragEvent} */ event) {
      event.preventDefault();
      if (event.dataTransfer?.files[0]) choose(event.dataTransfer.files[0]);
    },
  });
}

/**
 * What dragging does for a look, judged by the parameters that it has; null if nothing.
 * `move` takes a distance in widths of the picture.
 * @param {Look} look
 * @returns {{hint: string, move: (dx: number, dy: number) => void}?}
 */
function dragOf(look) {
  const find = (/** @type {string} */ name) =>
    look.effect.params.find((param) => param.name === name);
  const nudge = (/** @type {Param} */ param, /** @type {number[]} */ ...by) =>
    look.set(
      param,
      [look.values[param.name]].flat().map((x, i) => x + (by[i] ?? 0)),
    );
  const [yaw, pitch, target, onScreen, center] = [
    "yaw",
    "pitch",
    "target",
    "screen_target",
    "center",
  ].map(find);
  if (yaw && pitch) {
    const move = (/** @type {number} */ dx, /** @type {number} */ dy) => {
      look.set(yaw, [(look.values.yaw + 2.2 * dx) % (2 * Math.PI)]);
      nudge(pitch, 2.2 * dy);
    };
    return { hint: "turn it", move };
  }
  if (target && onScreen) {
    const move = (/** @type {number} */ dx, /** @type {number} */ dy) =>
      look.values.target_space === "screen"
        ? nudge(onScreen, dx, dy)
        : nudge(target, 3.6 * dx, -3.6 * dy);
    return { hint: "move the target", move };
  }
  return center ? { hint: "move the centre", move: (dx, dy) => nudge(center, dx, dy) } : null;
}
