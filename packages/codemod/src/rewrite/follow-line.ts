import { diffLines } from "diff";
import type { FileChange } from "../migration.js";

/** Where a line of the old text is in the new one. A rewritten line gives its nearest successor. */
export function followLine(line: number, { before, after }: FileChange): number {
  let oldLine = 1;
  let newLine = 1;
  const parts = diffLines(withLineFeeds(before), withLineFeeds(after));
  for (const [index, { added, removed, count }] of parts.entries()) {
    if (!added && line < oldLine + count) {
      const successor = parts[index + 1];
      const room = removed ? (successor?.added ? successor.count : 1) : count;
      return newLine + Math.min(line - oldLine, room - 1);
    }
    if (!added) oldLine += count;
    if (!removed) newLine += count;
  }
  return newLine;
}

/** The compiler ends a line at each of these, and the diff only at a line feed. */
function withLineFeeds(text: string): string {
  return text.replace(/\r\n?|[\u2028\u2029]/g, "\n");
}
