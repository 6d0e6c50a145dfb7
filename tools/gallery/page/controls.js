// Builds the inputs for parameters and textures from the catalogue.
/* global whorlImages */
/* exported byId, say, press, make, row, numberInputs, paramRows, slotRow, dragOf */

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
 */
function numberInputs(param, name, value, change) {
  const range = { min: param.min, max: param.max, step: param.type === "int" ? 1 : "any", value };
  const slider = make("input", { type: "range", name, ...range });
  const box = make("input", {
    type: "number",
    ariaLabel: "value",
    ...range,
    value: Number(value.toPrecision(4)),
  });
  slider.oninput = () => {
    box.valueAsNumber = Number(slider.valueAsNumber.toPrecision(4));
    change(box.valueAsNumber);
  };
  box.oninput = () => {
    slider.value = box.value;
    change(box.valueAsNumber);
  };
  return [slider, box];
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

/** @param {Look} look @param {Param} param @param {() => void} changed */
function paramRows(look, param, changed) {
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

/** A texture's file input, which also takes a drop. @param {Slot} slot @param {(file: File) => void} choose */
function slotRow(slot, choose) {
  const input = make("input", { type: "file", name: `texture.${slot.name}`, accept: "image/*" });
  input.onchange = () => input.files?.[0] && choose(input.files[0]);
  return row(slot.name, `A ${slot.kind} texture`, input);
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
