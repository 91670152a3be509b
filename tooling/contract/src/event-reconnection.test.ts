import { ConversionError, json } from "@freshet/client-fluent";
import { reply, replyJson } from "@freshet/test-server";
import { collect } from "@freshet/test-server/vitest";
import { describe, expect, it } from "vitest";
import { onUndici } from "./transports.js";

const setup = onUndici();
const typed = (type: string, body: string | Uint8Array, status = 200) =>
  reply(status, { "content-type": type }, body);
const events = (body: string) => typed("text/event-stream", body);

describe("an event stream", () => {
  it("skips an empty event where data is parsed, once until and the id have seen it", async () => {
    const { client, server } = await setup([
      events("id: 1\ndata:\n\n"),
      events("id: 2\ndata: \n\n"),
      events("data: 7\n\nevent: end\ndata:\n\ndata: 8\n\n"),
    ]);
    const options = {
      reconnect: { delay: 0, maxAttempts: 1 },
      until: ({ event }: any) => event === "end",
    };
    expect(await collect(client.get().retrieve().events(json(), options))).toMatchObject([
      { data: 7, id: "2" },
    ]);
    expect(server.requests.map(({ headers }) => headers["last-event-id"])).toEqual([
      undefined,
      "1",
      "2",
    ]);
    expect(await collect(client.get().retrieve().stream(String))).toEqual(["7", "", "8"]);
  });

  it.each([typed("text/html", "<p>Sign in\n"), typed("text/html", ""), replyJson([1])])(
    "does not go on with a reply of another kind: %#",
    async (other) => {
      const { client } = await setup([events("data: a\n\n"), other]);
      const seen: unknown[] = [];
      await expect(
        collect(
          client
            .get()
            .retrieve()
            .stream(String, { reconnect: { delay: 0 } }),
          seen,
        ),
      ).rejects.toThrow(ConversionError);
      expect(seen).toEqual(["a"]);
    },
  );

  it("that a POST was redirected to does not repeat the POST", async () => {
    const { client, server } = await setup([
      reply(303, { location: "/feed" }),
      events("data: a\n\n"),
    ]);
    await collect(
      client
        .post()
        .retrieve()
        .events({ reconnect: { delay: 0, maxAttempts: 1 } }),
    );
    expect(server.requests.map(({ method }) => method)).toEqual(["POST", "GET"]);
  });
});
