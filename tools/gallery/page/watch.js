// For `whorl gallery --watch`. A page on disk may not fetch its folder's files, but it may run them.
/* global whorlCatalogue */
/* exported whorlWatch */

const whorlWatch = (() => {
  const problem = Object.assign(document.createElement("pre"), {
    id: "problem",
    role: "alert",
    hidden: true,
  });
  document.body.append(problem);
  document.body.dataset.watched = "";

  /** @param {string} name */
  const run = (name) =>
    new Promise((resolve) => {
      const script = document.createElement("script");
      script.src = `data/${name}.js?${Date.now()}`;
      script.onload = script.onerror = () => resolve(script.remove());
      document.head.append(script);
    });

  /** @param {{effects: Effect[]}} catalogue */
  const namesOf = ({ effects }) => effects.map(({ name }) => name).join();

  let latest = "";
  const watch = {
    /** Of the catalogue that the page has. */
    revision: "",

    /** @param {{revision: string, error: string}} state */
    report({ revision, error }) {
      latest = revision;
      if (problem.textContent !== error) problem.textContent = error;
      problem.hidden = !error;
    },

    /** The list of effects is in the page's own text, so a change to that reloads it. @param {typeof whorlCatalogue} catalogue */
    update(catalogue) {
      if (namesOf(catalogue) !== namesOf(whorlCatalogue)) return location.reload();
      Object.assign(whorlCatalogue, catalogue);
      window.dispatchEvent(new Event("whorl-update"));
    },
  };

  async function poll() {
    await run("watch-state");
    if (latest !== watch.revision) await run("latest-catalogue");
    setTimeout(poll, 150);
  }
  window.addEventListener("load", poll);
  return watch;
})();
