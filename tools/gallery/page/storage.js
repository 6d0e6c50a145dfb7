// Keeps each effect's look in the browser's database, across a reload.
/* global Look */
/* exported whorlStorage */

const whorlStorage = (() => {
  /** Pages on disk share one database, so each key starts with this page's path. */
  const keyOf = (/** @type {string[]} */ ...parts) => [location.pathname, ...parts].join("\n");
  /** @type {IDBDatabase?} */
  let database = null;
  /** Textures and scenes are large, and are written only when they change. @type {Map<string, unknown>} */
  const written = new Map();

  /** @template T @param {IDBRequest<T>} request @returns {Promise<T>} */
  const resultOf = (request) =>
    new Promise((resolve, reject) => {
      request.onsuccess = () => resolve(request.result);
      request.onerror = () => reject(request.error);
    });

  return {
    /** The looks of earlier visits. @returns {Promise<Look[]>} */
    async load() {
      const request = indexedDB.open("whorl-gallery", 1);
      request.onupgradeneeded = () => request.result.createObjectStore("looks");
      database = await resultOf(request);
      const store = database.transaction("looks").objectStore("looks");
      const own = IDBKeyRange.bound(keyOf(""), keyOf("\uffff"));
      const [keys, values] = await Promise.all([
        resultOf(store.getAllKeys(own)),
        resultOf(store.getAll(own)),
      ]);
      keys.forEach((key, i) => written.set(`${key}`, values[i]));
      return values
        .filter((value) => value?.effect)
        .flatMap((record) => {
          const part = (/** @type {string} */ name) =>
            /** @type {any} */ (written.get(keyOf(record.effect, name)));
          const files = record.files.map((/** @type {string} */ slot) => [
            slot,
            part(`texture ${slot}`),
          ]);
          return (
            Look.fromRecord({ ...record, files: new Map(files), scene: part("scene") ?? null }) ??
            []
          );
        });
    },

    /** It is rejected if the browser has no room. @param {Look} look @returns {Promise<unknown>} */
    async save(look) {
      if (!database) return;
      const { files, scene, ...record } = look.toRecord();
      const transaction = database.transaction("looks", "readwrite");
      const store = transaction.objectStore("looks");
      const parts = new Map(
        [["scene", scene], ...[...files].map(([slot, file]) => [`texture ${slot}`, file])].map(
          ([name, value]) => [keyOf(record.effect, `${name}`), value],
        ),
      );
      for (const key of written.keys()) {
        if (!key.startsWith(keyOf(record.effect, "")) || parts.has(key)) continue;
        store.delete(key);
        written.delete(key);
      }
      for (const [key, value] of parts) {
        if (written.get(key) !== value) store.put(value, key);
        written.set(key, value);
      }
      store.put({ ...record, files: [...files.keys()] }, keyOf(record.effect));
      transaction.commit();
      return new Promise((resolve, reject) => {
        transaction.oncomplete = resolve;
        transaction.onabort = () => {
          for (const key of parts.keys()) written.set(key, undefined);
          reject(transaction.error);
        };
      });
    },
  };
})();
