import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { findCycles, readImportGraph } from "./import-graph.js";
import { findLayeringFaults } from "./layering.js";
import { findRoomFaults } from "./rooms.js";

const packages = join(import.meta.dirname, "../../../packages");
const manifestOf = (name: string) =>
  JSON.parse(readFileSync(join(packages, name, "package.json"), "utf8"));
const graph = readImportGraph(packages);

it("has each package import only what lies below it", () => {
  expect(graph.get("client-fluent/src/index.ts")).toContain("@freshet/client-core");
  expect(findLayeringFaults(graph, manifestOf)).toEqual([]);
});

it("has each folder of client-core import only those below it", () => {
  const { exports, imports } = manifestOf("client-core");
  const built = JSON.stringify([exports, imports]).matchAll(/dist\/([\w-]+)\.js/g);
  const entries = Array.from(built, ([, name]) => `${name}.ts`);
  expect(findRoomFaults(graph, entries)).toEqual([]);
});

it.each([
  ["body/streams/a.ts", "../../call/call.js"],
  ["transports/a.ts", "#platform"],
  ["text/a.ts", "../async/timer.js"],
  ["call/a.ts", "../index.js"],
  ["loose.ts", "./text/bytes.js"],
  ["utils/a.ts", "../text/bytes.js"],
])("would catch client-core's %s importing %s", (file, specifier) => {
  const one = new Map([[`client-core/src/${file}`, [specifier]]]);
  expect(findRoomFaults(one, ["index.ts"])).toHaveLength(1);
});

it("has no import cycle", () => {
  expect(findCycles(graph)).toEqual([]);
});

it.each([
  ["client-template/src/a.ts", "@freshet/client-fluent"],
  ["client-fluent/src/a.ts", "@freshet/client-core/dist/engine.js"],
  ["client-fluent/src/a.ts", "../../client-core/src/index.js"],
  ["http-core/src/a.ts", "node:url"],
  ["http-core/src/a.ts", "undici"],
])("would catch %s importing %s", (file, specifier) => {
  const declaringAll = (name: string) => ({
    ...manifestOf(name),
    peerDependencies: { "@freshet/client-fluent": "*" },
  });
  expect(findLayeringFaults(new Map([[file, [specifier]]]), declaringAll)).toHaveLength(1);
});

it("would catch a cycle", () => {
  expect(
    findCycles(
      new Map([
        ["p/a.ts", ["./b.js"]],
        ["p/b.ts", ["./a.js"]],
      ]),
    ),
  ).toEqual(["p/a.ts -> p/b.ts -> p/a.ts"]);
});
