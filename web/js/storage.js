// The browser's storage as plain keys and values. Keys carry the site's folder, so that two copies of the
// trainer on one site keep apart.

const prefix = `funkprobe:${new URL(".", location.href).pathname}:`;

/**
 * Another tab's half-typed call is its own affair.
 * @param {string | null} key Null when all storage was cleared.
 */
const concernsUs = (key) => key === null || (key.startsWith(prefix) && !key.startsWith(`${prefix}draft`));

/**
 * @template T
 * @param {() => T} action
 * @param {T} fallback
 */
function unlessBlocked(action, fallback) {
  try {
    return action();
  } catch {
    return fallback;
  }
}

/** @returns {Store} */
export function openStore() {
  return {
    get: (key) => unlessBlocked(() => localStorage.getItem(prefix + key), null),
    set: (key, value) => unlessBlocked(() => localStorage.setItem(prefix + key, value) === undefined, false),
    remove: (key) => unlessBlocked(() => localStorage.removeItem(prefix + key), undefined),
    keys: () =>
      unlessBlocked(() => Object.keys(localStorage), [])
        .filter((key) => key.startsWith(prefix))
        .map((key) => key.slice(prefix.length)),
    onChange(listener) {
      addEventListener("storage", ({ key }) => concernsUs(key) && listener(key?.slice(prefix.length) ?? ""));
      // A page that comes back from the history has missed those events.
      addEventListener("pageshow", ({ persisted }) => persisted && listener(""));
    },
  };
}
