// Serves dist/ until interrupted. Progress belongs to an address, so the port stays the same if it can.
import { serve } from "./server.mjs";

const site = { "/": "dist" };
const port = Number(process.env.PORT ?? 8080);
const { url } = await serve(site, { port }).catch((error) => {
  if (error.code !== "EADDRINUSE") throw error;
  console.log(`Port ${port} is in use, so another is taken. The browser keeps progress apart for each port.`);
  return serve(site);
});
console.log(`Funkprobe is running at ${url} (Ctrl+C stops it)`);
