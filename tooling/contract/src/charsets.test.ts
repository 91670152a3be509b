import { json } from "@freshet/client-fluent";
import { reply } from "@freshet/test-server";
import { collect } from "@freshet/test-server/vitest";
import { describe, expect, it } from "vitest";
import { onUndici } from "./transports.js";

const setup = onUndici();
const typed = (type: string, body: string | Uint8Array, status = 200) =>
  reply(status, { "content-type": type }, body);

describe("a charset", () => {
  it.each([
    ["euc-kr", [0x8c, 0x63], "똠"],
    ["ks_c_5601-1987", [0xc6, 0x52], "힣"],
    ["big5", [0x87, 0x40], "䏰"],
  ])("%s is read rightly, or named in an error", async (charset, bytes, text) => {
    const { client } = await setup(typed(`text/plain;charset=${charset}`, Buffer.from(bytes)));
    const outcome = await client
      .get()
      .retrieve()
      .body(String)
      .catch(({ message }) => message);
    expect(outcome).toMatch(new RegExp(`^${text}$|charset "${charset}"`));
  });

  it.each([
    "application/json;charset=utf8mb4",
    "application/json;charset=binary",
    "text/html;charset=none",
  ])("that is unknown means UTF-8 for JSON: %s", async (type) => {
    const { client } = await setup(typed(type, '["é\ufffd"]'));
    const response = client.get().retrieve();
    expect([await response.body(json()), await collect(response.stream(json()))]).toEqual([
      ["é\ufffd"],
      ["é\ufffd"],
    ]);
  });
});
