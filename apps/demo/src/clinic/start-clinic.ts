import { serve } from "@hono/node-server";
import { clinicApp } from "./app.js";

/** Serves the clinic on a free loopback port. */
export function startClinic(): Promise<{ url: string; stop(): void }> {
  return new Promise((resolve) => {
    const server = serve({ fetch: clinicApp().fetch, hostname: "127.0.0.1", port: 0 }, ({ port }) =>
      resolve({ url: `http://127.0.0.1:${port}`, stop: () => server.close() }),
    );
  });
}
