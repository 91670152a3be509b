import { MediaType } from "@freshet/http-core";
import { Hono } from "hono";
import { compress } from "hono/compress";
import { streamSSE } from "hono/streaming";
import { petsHandler } from "./pets.js";

const OPENING_HOURS: Readonly<Record<string, string>> = {
  "application/json": '{"opens":"08:00","closes":"18:00"}',
  "application/xml": "<hours><opens>08:00</opens><closes>18:00</closes></hours>",
  "text/plain": "Open from 08:00 to 18:00.",
};

const ARRIVALS = ["Rex", "Miso", "Bean", "Olive", "Juno"];

/** A small pet clinic. */
export function clinicApp(): Hono {
  const app = new Hono();
  let billingCalls = 0;

  app.get("/hours", compress({ threshold: 0 }), (context) => {
    const type = MediaType.negotiate(
      context.req.header("Accept"),
      Object.keys(OPENING_HOURS),
    )?.essence;
    if (!type) return context.body(null, 406);
    return context.body(OPENING_HOURS[type] as string, 200, {
      "Content-Type": type,
      Vary: "Accept",
    });
  });
  app.get("/opening-times", (context) => context.redirect("/hours", 301));

  app.post("/records", async (context) => {
    const { visit, scan } = await context.req.parseBody();
    if (!(scan instanceof File)) return context.body(null, 400);
    return context.json(
      { visit: JSON.parse(String(visit)), file: scan.name, type: scan.type, bytes: scan.size },
      201,
    );
  });

  app.get("/arrivals", (context) =>
    streamSSE(context, async (stream) => {
      const first = Number(context.req.header("Last-Event-ID") ?? -1) + 1;
      // It hangs up after every second event, so that a client has to resume.
      for (let id = first; id < first + 2; id++) {
        const data =
          id < ARRIVALS.length ? JSON.stringify({ pet: ARRIVALS[id], room: id + 1 }) : "[DONE]";
        await stream.writeSSE({ id: String(id), data, retry: 50 });
        await stream.sleep(50);
      }
    }),
  );

  app.post("/tokens", (context) => context.json({ access_token: "fresh-token" }));
  app.get("/billing", (context) => {
    if (context.req.header("Authorization") !== "Bearer fresh-token")
      return context.body(null, 401);
    return ++billingCalls % 2
      ? context.body(null, 503, { "Retry-After": "0" })
      : context.json({ owed: 120 });
  });

  return app.mount("/", petsHandler());
}
