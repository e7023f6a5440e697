// Reports each exam's result to a SCORM 1.2 platform. The best score counts, and a pass is never taken back.
(() => {
  /** @typedef {Record<string, (name: string, value?: string) => string>} ScormApi */

  /**
   * The platform's API lies on some window above this one, or above the one that opened it.
   * @param {Window | null} start
   * @returns {ScormApi | undefined}
   */
  function findApi(start) {
    for (let view = start; view; view = view.parent === view ? null : view.parent) {
      try {
        if (Reflect.get(view, "API")) return Reflect.get(view, "API");
      } catch {
        // A window of another site has none for us.
      }
    }
    return undefined;
  }

  const api = findApi(window) ?? findApi(window.top?.opener);
  if (!api || String(api.LMSInitialize("")) !== "true") return;
  const started = Date.now();
  const status = () => api.LMSGetValue("cmi.core.lesson_status");
  if (status() === "not attempted" || !status()) api.LMSSetValue("cmi.core.lesson_status", "incomplete");
  api.LMSCommit("");

  addEventListener("funkprobe:result", (event) => {
    /** @type {{score: number, passed: boolean}} */
    const { score, passed } = /** @type {CustomEvent} */ (event).detail;
    const best = Math.max(score, Number(api.LMSGetValue("cmi.core.score.raw")) || 0);
    api.LMSSetValue("cmi.core.score.min", "0");
    api.LMSSetValue("cmi.core.score.max", "100");
    api.LMSSetValue("cmi.core.score.raw", String(best));
    if (status() !== "passed") api.LMSSetValue("cmi.core.lesson_status", passed ? "passed" : "failed");
    api.LMSCommit("");
  });

  const finish = () => {
    removeEventListener("pagehide", finish);
    api.LMSSetValue("cmi.core.session_time", new Date(Date.now() - started).toISOString().slice(11, 19));
    api.LMSSetValue("cmi.core.exit", status() === "passed" ? "" : "suspend");
    api.LMSFinish("");
  };
  addEventListener("pagehide", finish);
})();
