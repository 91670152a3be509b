import { type ImportGraph, relativeTarget } from "./import-graph.js";

const SOURCE = "client-core/src/";

/** The folders of `client-core`, from the top. Those of one floor do not import each other. */
const FLOORS: readonly (readonly string[])[] = [
  ["engine"],
  ["call"],
  ["options"],
  ["messages"],
  ["platform"],
  ["body"],
  ["transports"],
  ["internals"],
  ["errors"],
  ["async"],
  ["body-types", "text", "lists"],
];

/** Each file of `client-core` that stands in no known folder, and each import that goes upwards. */
export function findRoomFaults(graph: ImportGraph, entries: readonly string[]): string[] {
  return [...graph].flatMap(([file, specifiers]) => {
    if (!file.startsWith(SOURCE) || entries.includes(file.slice(SOURCE.length))) return [];
    const room = roomOf(file);
    if (floorOf(room) < 0) return [`${file} is neither an entry nor in a known folder`];
    return specifiers
      .filter((specifier) => {
        const target = relativeTarget(file, specifier);
        const other = specifier === "#platform" ? "platform" : target && roomOf(target);
        return other !== undefined && other !== room && floorOf(other) <= floorOf(room);
      })
      .map((specifier) => `${file} imports ${specifier}`);
  });
}

function roomOf(file: string): string {
  return file.slice(SOURCE.length).split("/", 1)[0] as string;
}

function floorOf(room: string): number {
  return FLOORS.findIndex((rooms) => rooms.includes(room));
}
