import { randomUUID } from "node:crypto";
import { json, RestClient } from "@freshet/client-fluent";
import { early } from "@freshet/test-server";
import { collect, rejection, serve } from "@freshet/test-server/vitest";
import { InMemoryEventStore } from "@modelcontextprotocol/sdk/examples/shared/inMemoryEventStore.js";
import { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import { StreamableHTTPServerTransport } from "@modelcontextprotocol/sdk/server/streamableHttp.js";
import { expect, onTestFinished, test } from "vitest";
import { z } from "zod";

/** From this version on, a server opens each stream with an event that has an id and no data. */
const VERSION = "2025-11-25";

const Message = z.looseObject({ jsonrpc: z.literal("2.0") });

async function startSession() {
  const mcp = new McpServer({ name: "clinic", version: "1.0.0" });
  mcp.registerTool("weigh", { inputSchema: { pet: z.string() } }, async ({ pet }, extra) => {
    await extra.sendNotification({
      method: "notifications/progress",
      params: { progressToken: 1, progress: 50 },
    });
    return { content: [{ type: "text", text: `${pet} weighs 7 kg` }] };
  });
  const transport = new StreamableHTTPServerTransport({
    sessionIdGenerator: randomUUID,
    eventStore: new InMemoryEventStore(),
    retryInterval: 20,
  });
  await mcp.connect(transport);
  onTestFinished(() => mcp.close());
  const server = await serve(early((response) => transport.handleRequest(response.req, response)));

  const anonymous = RestClient.create({
    baseUrl: server.url,
    defaultHeaders: {
      Accept: "application/json, text/event-stream",
      "MCP-Protocol-Version": VERSION,
    },
  });
  const params = {
    protocolVersion: VERSION,
    capabilities: {},
    clientInfo: { name: "freshet", version: "1" },
  };
  const [session, greeting] = await anonymous
    .post()
    .body({ jsonrpc: "2.0", id: 0, method: "initialize", params })
    .exchange(
      async (_, response) =>
        [
          response.headers.get("mcp-session-id")!,
          await collect(response.elements(Message)),
        ] as const,
    );
  const client = anonymous.mutate().defaultHeader("Mcp-Session-Id", session).build();
  await client
    .post()
    .body({ jsonrpc: "2.0", method: "notifications/initialized" })
    .retrieve()
    .body();
  return { mcp, transport, server, anonymous, client, greeting };
}

test("opens a session, and streams a tool's progress and result", async () => {
  const { client, greeting } = await startSession();
  expect(greeting).toMatchObject([{ result: { serverInfo: { name: "clinic" } } }]);
  const call = client
    .post()
    .body({
      jsonrpc: "2.0",
      id: 1,
      method: "tools/call",
      params: { name: "weigh", arguments: { pet: "Zoë" } },
    })
    .retrieve();
  expect(await collect(call.stream(Message))).toMatchObject([
    { params: { progress: 50 } },
    { id: 1, result: { content: [{ text: "Zoë weighs 7 kg" }] } },
  ]);
  // The empty event is there, for a reader that does not parse.
  expect((await collect(call.events()))[0]).toMatchObject({
    data: "",
    id: expect.any(String),
    retry: 20,
  });
});

test("resumes the server's own stream where it was closed", async () => {
  const { mcp, transport, server, client } = await startSession();
  const notices = client
    .get()
    .retrieve()
    .events(json<{ method: string }>(), { reconnect: { delay: 20 } })
    [Symbol.asyncIterator]();
  const listeners = () => server.requests.filter(({ method }) => method === "GET");
  const next = async (count: number) => {
    const step = notices.next();
    await expect.poll(() => listeners().length).toBe(count);
    await new Promise((resolve) => setTimeout(resolve, 50));
    await mcp.server.sendToolListChanged();
    return (await step).value;
  };
  const first = await next(1);
  transport.closeStandaloneSSEStream();
  expect((await next(2)).data.method).toBe("notifications/tools/list_changed");
  expect(listeners()[1]!.headers["last-event-id"]).toBe(first.id);
  await notices.return?.();
});

test("gives the server's reason for a call without a session", async () => {
  const { anonymous } = await startSession();
  const error = await rejection(
    collect(
      anonymous.post().body({ jsonrpc: "2.0", id: 1, method: "ping" }).retrieve().stream(Message),
    ),
  );
  expect(error).toMatchObject({
    status: 400,
    method: "POST",
    message: expect.stringContaining("Mcp-Session-Id"),
  });
});
