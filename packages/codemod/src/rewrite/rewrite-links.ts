import type { ts } from "ts-morph";
import { TEMPLATE } from "../names.js";
import { walk } from "../syntax/walk.js";
import { TEMPLATE_METHODS } from "../template-methods.js";
import type { Draft } from "./draft.js";

const LINK = new RegExp(
  `(?<=\\{@link(?:code|plain)?\\s+|@see\\s+)${TEMPLATE}\\b(?:([.#]|\\.prototype\\.)(?!prototype)(\\w+))?`,
  "g",
);

/** Points each `{@link}` and `@see` at the fluent client, and at the step that a method starts with. */
export function rewriteLinks(client: string, { file, edits }: Draft): void {
  if (!/@link|@see/.test(file.text)) return;
  const comments = new Map<number, string>();
  walk(file, ({ jsDoc = [] }: ts.Node & { jsDoc?: ts.JSDoc[] }) => {
    for (const { pos, end } of jsDoc) comments.set(pos, file.text.slice(pos, end));
  });

  for (const [position, comment] of comments) {
    for (const { 0: link, 1: joint = "", 2: member = "", index } of comment.matchAll(LINK)) {
      const start = position + index;
      const step = TEMPLATE_METHODS.get(member)?.first ?? member;
      edits.replace({ start, end: start + link.length }, client + joint + step);
    }
  }
}
