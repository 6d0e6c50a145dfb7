// The buttons that take a look out of the page, as text, as files or for an engine, and load one.
/* global whorlCatalogue, whorlDownloads, whorlBundles, exportFormats, make, byId, press, say */
/* exported showTakeaways, listenToTakeaways */

let takeawayFormat = "JSON";

/** @param {Look} look */
function showTakeaways(look) {
  /** @type {HTMLTextAreaElement} */ (byId("code")).value = exportFormats[takeawayFormat](look);
  const { water, engines } = look.effect;
  byId("downloads").hidden = water !== undefined && !water.scene;
  for (const button of byId("engines").querySelectorAll("button"))
    button.hidden = !engines.includes(button.value);
}

/** @param {() => Look} look @param {(files: File[]) => void} load */
function listenToTakeaways(look, load) {
  /** @param {string} format */
  async function copy(format) {
    const code = /** @type {HTMLTextAreaElement} */ (byId("code"));
    takeawayFormat = format;
    press(byId("formats"), (button) => button.textContent === format);
    showTakeaways(look());
    const unsaved = [...look().files.values()]
      .filter((file) => file.isUnsaved)
      .map((file) => file.name);
    if (look().scene) unsaved.push("scene.json");
    const warning =
      unsaved.length > 0 && ["JSON", "Command"].includes(format)
        ? ` It names ${unsaved.join(", ")}, which Save look writes.`
        : "";
    try {
      await navigator.clipboard.writeText(code.value);
      say(`Copied as ${format}.${warning}`);
    } catch {
      code.select();
      say(`The text is selected, ready to copy.${warning}`);
    }
  }

  /** @param {() => Promise<string>} save @param {string} advice */
  async function pack(save, advice) {
    say("Packing…");
    try {
      say(`Saved ${await save()}. ${advice}`);
    } catch (error) {
      say(`Cannot pack it: ${/** @type {Error} */ (error).message}.`);
    }
  }

  byId("formats").append(
    ...Object.keys(exportFormats).map((name) =>
      make("button", { type: "button", onclick: () => copy(name) }, name),
    ),
  );
  byId("engines").append(
    ...Object.entries(whorlCatalogue.engines).map(([value, title]) => {
      const onclick = () =>
        pack(() => whorlDownloads.save(look(), value), "Its README.txt says what to do next.");
      return make("button", { type: "button", value, onclick }, title);
    }),
  );
  byId("save").onclick = () => {
    const { header, name } = look().effect;
    pack(
      () => whorlBundles.save(look()),
      `To draw it: whorl render ${header ? `${header}:` : ""}${name} --params look.json -o out.png`,
    );
  };
  const chooser = /** @type {HTMLInputElement} */ (byId("look-files"));
  byId("load").onclick = () => chooser.click();
  chooser.onchange = () => {
    const files = [...(chooser.files ?? [])];
    chooser.value = "";
    if (files.length > 0) load(files);
  };
}
