// Joins the look, its history, the controls and the renderer.
/* global whorlCatalogue, whorlImages, whorlStorage, whorlBundles, Renderer, Look, UndoHistory, LiveWater, WaterEditor, Painting, Easel, listenToStage, showTakeaways, listenToTakeaways, presetButton, paramRows, slotRow, dragOf, orbit, byId, press, say */

(async () => {
  // A header that is watched may have had an error from the start.
  if (whorlCatalogue.effects.length === 0) return;
  const canvas = /** @type {HTMLCanvasElement} */ (byId("canvas"));
  const poster = /** @type {HTMLImageElement} */ (byId("poster"));
  const scrubber = /** @type {HTMLInputElement} */ (byId("time"));
  const links = [...byId("effects").querySelectorAll("a")];

  canvas.width = canvas.height = whorlCatalogue.posterSize;
  let renderer = Renderer.create(canvas);
  /** @type {Map<string, StoredImage>} */
  const builtIns = new Map();
  /** @type {Map<string, UndoHistory>} */
  const histories = new Map();
  let look = Look.fromHash(location.hash);
  /** "live", or "cpu" or "difference", which show the preset and leave the look as it is. */
  let view = "live";
  let isStale = true;
  let urlTimer = 0;
  /** Counts presses and pauses in typing. Each makes at most one step to undo. */
  let gesture = 0;
  let isPressed = false;
  let lastChange = 0;
  const easel = new Easel(startPainting, showPainted);
  const waterEditor = new WaterEditor(() => look, refresh);

  const shownLook = () =>
    view === "live" ? look : Object.assign(new Look(look.effect, look.preset), { paused: true });

  /** @param {Effect} effect */
  function historyOf({ name }) {
    const history = histories.get(name) ?? new UndoHistory();
    histories.set(name, history);
    return history;
  }

  function keep() {
    whorlStorage
      .save(look)
      .catch(() => say("The browser has no room to keep this across a reload. Use Save look."));
  }

  /** After any change to the look. @param {string} nextView */
  function refresh(nextView = "live") {
    if (!isPressed && performance.now() - lastChange > 1000) ++gesture;
    const history = historyOf(look.effect);
    if (history.record(look, gesture)) {
      lastChange = performance.now();
      if (!isPressed) keep();
    }
    /** @type {HTMLButtonElement} */ (byId("undo")).disabled = !history.canStep(-1);
    /** @type {HTMLButtonElement} */ (byId("redo")).disabled = !history.canStep(1);

    view = nextView;
    isStale = true;
    document.body.dataset.drawn = "";
    press(
      byId("views"),
      (button) => button.dataset.view === (view === "live" && look.camera ? "solid" : view),
    );
    byId("play").textContent = look.paused ? "Play" : "Pause";
    poster.hidden = renderer !== null && view === "live";
    // A page on disk may not read a picture's pixels, but the compositor may subtract them.
    poster.style.mixBlendMode = view === "difference" ? "difference" : "";
    byId("stage").style.filter = view === "difference" ? "brightness(16)" : "";
    showHint();
    showTakeaways(look);
    // Browsers limit how often the address may change.
    clearTimeout(urlTimer);
    urlTimer = setTimeout(writeAddress, 150);
  }

  const writeAddress = () => history.replaceState("own", "", look.toHash());

  function showHint() {
    const drag = look.camera ? orbit : dragOf(look);
    const tool = Painting.suits(look) ? easel.brush : waterEditor.tool;
    canvas.className = tool ? "has-tool" : drag ? "draggable" : "";
    const hints = {
      move: "Drag a river's points, or a whirlpool.",
      whirlpool: "Click on the water to place a whirlpool.",
      ripple: "Click on the water for ripples.",
      crate: "Click to drop a crate.",
    };
    byId("hint").textContent = tool
      ? (hints[/** @type {keyof hints} */ (tool)] ??
        "Drag to paint. Banks and water set the flow afresh.")
      : `${drag ? `Drag, or use the arrow keys, to ${drag.hint}. ` : ""}Drop an image or a saved look on the picture.`;
  }

  function showParams() {
    byId("params").replaceChildren(
      ...look.effect.params.map((param) => paramRows(look, param, () => refresh())),
    );
    byId("studio").hidden = !look.camera;
    byId("orbit").replaceChildren(...orbit.rows(look, () => refresh()));
  }

  function showSlots() {
    const rowOf = (/** @type {Slot} */ slot) =>
      slotRow(slot, look.files.get(slot.name)?.name, (file) => useFile(slot, file));
    byId("slots").replaceChildren(...look.slots.map(rowOf));
  }

  /** @param {Look} next @param {string} nextView */
  function show(next, nextView = "live") {
    const isNewEffect = next.effect !== look.effect || !byId("presets").firstChild;
    look = next;
    const { effect, preset } = look;
    const hasPosters = !("watched" in document.body.dataset);
    byId("title").textContent = effect.name.replaceAll("_", " ");
    byId("summary").textContent = effect.summary;
    if (hasPosters) poster.src = preset.poster;
    document.body.dataset.kind = effect.kind;
    for (const link of links)
      link.ariaCurrent = link.dataset.effect === effect.name ? "page" : null;
    if (isNewEffect)
      byId("presets").replaceChildren(
        ...effect.presets.map((one) => presetButton(one, hasPosters, () => choosePreset(one))),
      );
    press(byId("presets"), (button) => button.value === preset.name);
    showParams();
    showSlots();
    waterEditor.show();
    byId("textures").hidden = look.slots.length === 0;
    byId("paint").hidden = !Painting.suits(look);
    say(
      renderer
        ? ""
        : "WebGL 2 with float targets is not available, so these are the CPU's pictures.",
    );
    refresh(nextView);
    loadTextures().catch((error) => say(`${error}`));
  }

  /** Shows other work with the same camera and time. @param {Look} work */
  function showWork(work) {
    const next = Object.assign(work.copy(), { time: look.time, paused: look.paused, camera: null });
    if (look.camera) next.orbitTo(look.camera);
    show(next);
  }

  /** Each preset keeps its own tuning, and a second click resets that. @param {Preset} preset */
  function choosePreset(preset) {
    const tuned = preset === look.preset ? undefined : historyOf(look.effect).latestWith(preset);
    showWork(Object.assign(look.copy(), { preset, values: (tuned ?? preset).values }));
  }

  /** @param {number} by */
  function stepHistory(by) {
    const history = historyOf(look.effect);
    history.step(by);
    showWork(history.look ?? look);
    keep();
  }

  async function loadTextures() {
    if (look.scene) await LiveWater.load();
    for (const name of renderer ? new Set([...look.bakes, ...shownLook().bakes]) : [])
      builtIns.set(name, await whorlImages.builtIn(name));
  }

  /** @param {Slot} slot @param {File?} file null for the default */
  async function useFile(slot, file) {
    const owner = look.effect;
    try {
      const image = file && whorlImages.fitToSlot(slot, await whorlImages.fromFile(file));
      if (look.effect !== owner) return;
      const note = look.useTexture(slot, file && image && { name: file.name, image });
      ++gesture;
      show(look);
      say(file ? `${slot.name}: ${file.name}. ${note}` : "");
    } catch (error) {
      say(`Cannot use ${file?.name}: ${/** @type {Error} */ (error).message}`);
    }
  }

  /** @param {File[]} files */
  async function loadLook(files) {
    try {
      const { look: loaded, notes } = await whorlBundles.load(files, look);
      // What the effect had is a step to go back to, even if it has not been opened yet.
      const history = historyOf(loaded.effect);
      if (!history.look) history.record(new Look(loaded.effect));
      ++gesture;
      show(loaded);
      say(`Loaded. ${notes.join(" ")}`);
    } catch (error) {
      say(`Cannot load that: ${/** @type {Error} */ (error).message}.`);
    }
  }

  /** @param {File[]} files */
  async function useDropped(files) {
    if (files.some(({ name }) => /\.(zip|json)$/i.test(name))) return loadLook(files);
    for (const file of look.slots.length > 0 ? files : []) {
      // river_flow.png goes to the slot that one of its words names, and flower.png to the first.
      const words = file.name
        .replace(/([a-z])([A-Z])/g, "$1 $2")
        .toLowerCase()
        .split(/[^a-z]+/);
      const named = look.slots.find(({ name }) =>
        [name.split("_")[0], name.replaceAll("_", "")].some((word) => words.includes(word)),
      );
      await useFile(named ?? look.slots[0], file);
    }
  }

  /** @param {string} next */
  function chooseView(next) {
    if (next === "live") look.camera = null;
    if (next === "solid" && !look.camera) look.orbitTo(orbit.start);
    show(look, next === "solid" ? "live" : next);
    const remarks = {
      cpu: "The preset as the CPU renders it, without your changes.",
      difference: "The preset on the GPU minus the preset on the CPU, 16 times brighter.",
    };
    say(remarks[/** @type {keyof remarks} */ (next)] ?? "");
  }

  /** One for each of a look's bakes, once all have loaded. @param {Look} shown */
  const imagesOf = (shown) =>
    shown.bakes.flatMap(
      (name, i) => shown.files.get(shown.slots[i]?.name)?.image ?? builtIns.get(name) ?? [],
    );

  function startPainting() {
    const images = imagesOf(look);
    if (images.length < look.slots.length) return null;
    return new Painting((name) => images[look.slots.findIndex((slot) => slot.name === name)]);
  }

  /** @param {Record<string, StoredImage>} maps */
  function showPainted(maps) {
    for (const [slot, image] of Object.entries(maps)) {
      renderer?.forget(image);
      look.files.set(slot, { name: `${slot}.png`, image, isUnsaved: true });
    }
    showSlots();
    refresh();
  }

  let lastTick = 0;
  /** @param {number} now in milliseconds */
  function tick(now) {
    requestAnimationFrame(tick);
    const shown = shownLook();
    if (!shown.paused)
      look.time = Math.round(1000 * look.time + Math.min(now - lastTick, 100)) / 1000;
    lastTick = now;
    const images = imagesOf(shown);
    const isReady = images.length === shown.bakes.length && (!shown.scene || LiveWater.isLoaded);
    if (!renderer || renderer.isBusy || !isReady || (shown.paused && !isStale)) return;
    try {
      const water = shown === look ? waterEditor.waterFor(look) : null;
      renderer.draw(shown, images, water);
      waterEditor.drawOverlay(water, shown);
    } catch (error) {
      return say(`The browser cannot draw this: ${error}`);
    }
    renderer.keepOnly(new Set([...images, ...builtIns.values()]));
    isStale = false;
    document.body.dataset.drawn = `${look.effect.name}/${look.preset.name}`;
    scrubber.max = `${20 * Math.max(1, Math.ceil(look.time / 20))}`;
    scrubber.valueAsNumber = look.time;
    byId("clock").textContent = `${look.time.toFixed(2)} s`;
  }

  function listenToGestures() {
    const begin = () => {
      ++gesture;
      lastChange = performance.now();
    };
    document.addEventListener("focusin", () => isPressed || begin());
    document.addEventListener("pointerdown", () => (begin(), (isPressed = true)), true);
    const release = () => {
      isPressed = false;
      lastChange = performance.now();
      keep();
    };
    window.addEventListener("pointerup", release);
    // A finger that turns out to scroll the page may have moved a slider on its way.
    window.addEventListener("pointercancel", () => {
      const history = historyOf(look.effect);
      if (history.cancel(gesture)) showWork(history.look ?? look);
      release();
    });
    document.addEventListener("keydown", (event) => {
      if (event.key === "Enter" || event.key === " ") begin();
      const by = { z: event.shiftKey ? 1 : -1, y: 1 }[event.key.toLowerCase()];
      if (!by || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      if (!isPressed) stepHistory(by);
    });
  }

  /** The address wins over what was kept, which stays a step to go back to. */
  async function restore() {
    for (const kept of await whorlStorage.load().catch(() => []))
      historyOf(kept.effect).record(kept);
    const kept = historyOf(look.effect).look;
    if (!kept) return;
    // The page wrote this address itself, or there is none. What was kept is then at least as new.
    if (history.state === "own" || !location.hash)
      look = Object.assign(kept.copy(), {
        time: look.time,
        paused: look.paused,
        camera: look.camera,
      });
  }

  await restore();
  links.forEach((link, index) => {
    link.onclick = (event) => {
      event.preventDefault();
      const effect = whorlCatalogue.effects[index];
      showWork(historyOf(effect).look ?? new Look(effect));
    };
  });
  for (const button of byId("views").querySelectorAll("button"))
    button.onclick = () => chooseView(`${button.dataset.view}`);
  byId("undo").onclick = () => stepHistory(-1);
  byId("redo").onclick = () => stepHistory(1);
  byId("play").onclick = () => {
    look.paused = !look.paused;
    refresh();
  };
  scrubber.oninput = () => {
    Object.assign(look, { time: scrubber.valueAsNumber, paused: true });
    refresh();
  };
  window.onhashchange = () => {
    ++gesture;
    show(Look.fromHash(location.hash));
  };
  window.addEventListener("whorl-update", () => {
    renderer?.forgetPrograms();
    for (const history of histories.values()) history.carryOver();
    show(look.carriedOver());
  });
  canvas.addEventListener("webglcontextlost", () => {
    renderer = null;
    document.body.classList.add("still");
    show(look);
  });
  listenToGestures();
  listenToTakeaways(() => look, loadLook);
  listenToStage({
    press: (uv) => view === "live" && (easel.press(uv) || waterEditor.press(uv)),
    stroke: (from, to) => (look.effect.water ? waterEditor.drag(to) : easel.stroke(from, to)),
    lift: (isKept) => (look.effect.water ? waterEditor.lift(isKept) : easel.lift()),
    drag(dx, dy, withShift) {
      if (look.camera) orbit.move(look, dx, dy, withShift);
      else dragOf(look)?.move(dx, dy);
      showParams();
      refresh();
    },
    zoom(factor) {
      if (!look.camera) return false;
      look.orbitTo(look.camera.with(2, look.camera[2] * factor));
      showParams();
      refresh();
      return true;
    },
    drop: useDropped,
  });

  document.body.className = renderer ? "scripted" : "scripted still";
  byId("main").hidden = false;
  look.paused ||= matchMedia("(prefers-reduced-motion: reduce)").matches;
  show(look);
  writeAddress();
  requestAnimationFrame(tick);
})();
