import { Socket } from "node:net";
import { stall } from "@freshet/test-server";
import { serve } from "@freshet/test-server/vitest";
import { expect, onTestFinished, test } from "vitest";
import { addressesOf, raceAddresses } from "./race-addresses.js";

/** Each address is a delay, after which it reaches a server; or `"refused"`, or `"never"`. */
async function race(...addresses: string[]) {
  const port = Number(new URL((await serve(stall)).url).port);
  const tried = new Map<Socket, string>();
  const connect = (address: string) => {
    const socket = new Socket();
    tried.set(socket, address);
    onTestFinished(() => void socket.destroy());
    if (address === "refused") socket.connect(1, "127.0.0.1");
    else if (address !== "never")
      setTimeout(() => socket.destroyed || socket.connect(port, "127.0.0.1"), Number(address));
    return socket;
  };
  const winner = await raceAddresses(addresses, connect, new AbortController().signal);
  const open = [...tried].filter(([socket]) => !socket.destroyed).map(([, address]) => address);
  return { winner: tried.get(winner), tried: tried.size, open };
}

test("gives an address more than 250 ms to itself", async () => {
  expect(await race("300", "0")).toEqual({ winner: "300", tried: 1, open: ["300"] });
});

test("keeps a slow address in the race when the next is tried", async () => {
  expect(await race("900", "refused", "never")).toMatchObject({ winner: "900", open: ["900"] });
});

test("moves on from an address that never answers", async () => {
  expect(await race("never", "0")).toEqual({ winner: "0", tried: 2, open: ["0"] });
});

test("fails with the code of the first failure once all have failed", async () => {
  await expect(race("refused", "refused")).rejects.toMatchObject({ code: "ECONNREFUSED" });
});

test("takes the two families in turn", async () => {
  const found = ["::1", "::2", "127.0.0.1", "127.0.0.2", "127.0.0.3"];
  const lookup = (_: string, __: object, callback: any) =>
    callback(
      null,
      found.map((address) => ({ address })),
    );
  expect(await addressesOf("a.test", { lookup })).toEqual([
    "::1",
    "127.0.0.1",
    "::2",
    "127.0.0.2",
    "127.0.0.3",
  ]);
  expect(await addressesOf("a.test", { lookup, localAddress: "::1" })).toEqual(["::1", "::2"]);
});
