// While an exam runs, pins this release, so that a reload cannot bring a new one. web/sw.js reads the pin.

/**
 * @param {boolean} hold
 * @param {string} version
 */
export async function holdUpdates(hold, version) {
  const cache = await caches.open(`funkprobe:${new URL(".", location.href).pathname}:pin`);
  if (hold) await cache.put("pin", new Response(version));
  else await cache.delete("pin");
}
