import { ts } from "ts-morph";
import type { Operand } from "../calls/evaluation-order.js";
import type { TemplateCall } from "../calls/template-call.js";
import { commentsOf } from "./call-comments.js";
import { type Draft, spanOf } from "./draft.js";
import type { Quote } from "./edits.js";
import type { Step } from "./fluent-steps.js";

/** Where a chain goes, and what stands in for its operands. */
export interface Setting {
  readonly quote: Quote;
  readonly temporaries: ReadonlyMap<Operand, string>;
  /** The indentation of the line that the chain starts on. */
  readonly indent: string;
  /** How much of that line is taken by other code. */
  readonly taken: number;
  /** Whether the receiver has been tested, so that its `?.` is not needed. */
  readonly isGuarded: boolean;
}

interface Line {
  readonly above: string[];
  code: string;
  readonly beside: string[];
}

/** A chain on one line if it fits and the call was on one, and otherwise with a line a step. */
export function printChain(
  call: TemplateCall,
  steps: readonly Step[],
  setting: Setting,
  draft: Draft,
): string {
  const { node, access, receiver } = call;
  const { style, file } = draft;
  const newline = style.newlineAt(node.end);
  const nameStart = (
    ts.isPropertyAccessExpression(access) ? access.name : access.argumentExpression
  ).getStart();
  const gap = file.text
    .slice(receiver.end, nameStart)
    .replace(/(?:\?\.)?\[\s*$/, (bracket) => (bracket.startsWith("?") ? "?." : "."));
  const joint = setting.isGuarded ? gap.replace(/\?\.(\s*)$/, ".$1") : gap;

  const wasBroken = joint.includes("\n");
  const indent = wasBroken ? style.indentAt(nameStart) : setting.indent + style.step;
  const lines = linesFor(call, steps, setting, indent, draft);
  const [client] = call.operands;
  const head = (client && setting.temporaries.get(client)) ?? setting.quote(spanOf(receiver));

  const flat = head + joint + lines.map(({ code }) => code).join(".");
  const hasLineComments = lines.some(({ above, beside }) => above.length + beside.length > 0);
  const fits = setting.taken + flat.length <= style.width && !flat.includes("\n");
  const isOneLine = !node.getText().includes("\n");
  // A directive covers one line, so the code that it is about has to stay there.
  if (!hasLineComments && (fits || (isOneLine && style.hasDirectiveAbove(nameStart)))) return flat;

  const [, trivia = "", dot = "."] = /^([\s\S]*?)\s*(\??\.)\s*$/.exec(joint) ?? [
    "",
    joint.replace(/\??\./, "").trimEnd(),
    access.questionDotToken ? "?." : ".",
  ];
  const printed = lines.flatMap(({ above, code, beside }, index) => [
    ...above,
    [(index === 0 ? dot : ".") + code, ...beside].join(" "),
  ]);
  return [head + trivia, ...printed].join(newline + indent);
}

function linesFor(
  call: TemplateCall,
  steps: readonly Step[],
  { quote, temporaries }: Setting,
  indent: string,
  { style }: Draft,
): Line[] {
  const comments = commentsOf(call);
  const isInline = (comment: string): boolean =>
    comment.startsWith("/*") && !comment.includes("\n");

  const lines = steps.map(({ name, typeArgument, operands = [], fallback, literal }): Line => {
    const line: Line = { above: [], code: "", beside: [] };
    const withComments = (part: ts.Node, text: string): string => {
      const { before = [], after = [] } = comments.get(part) ?? {};
      comments.delete(part);
      line.above.push(...before.filter((comment) => !isInline(comment)));
      line.beside.push(...after.filter((comment) => !isInline(comment)));
      return [...before.filter(isInline), text, ...after.filter(isInline)].join(" ");
    };
    const print = (part: ts.Node): string =>
      reindent(quote(spanOf(part)), style.indentAt(part.getStart()), indent);

    const type =
      typeof typeArgument === "object"
        ? withComments(typeArgument, print(typeArgument))
        : typeArgument;
    const args = operands.map((operand) => {
      const temporary = temporaries.get(operand);
      const value = temporary ?? print(operand.node);
      const isTight = temporary !== undefined || ts.isLeftHandSideExpression(operand.node);
      const spread = temporary && ts.isSpreadElement(operand.node) ? "..." : "";
      return withComments(
        operand.node,
        fallback ? `${isTight ? value : `(${value})`} ?? ${fallback}` : spread + value,
      );
    });
    line.code = `${name}${type ? `<${type}>` : ""}(${literal ?? args.join(", ")})`;
    return line;
  });

  // What is left belongs to arguments that the chain has no use for, such as a `null` body.
  const orphans = [...comments.values()].flatMap(({ before, after }) => [...before, ...after]);
  const last = lines.at(-1);
  lines.find(({ code }) => code === "retrieve()")?.above.push(...orphans);
  // Code follows the last step on its line, and a line comment would swallow it.
  last?.above.push(...last.beside.splice(0));
  return lines;
}

/** Moves the later lines of some code from one indentation to another. */
export function reindent(code: string, from: string, to: string): string {
  const hasMultilineString = /`|\\\r?\n/.test(code);
  if (hasMultilineString) return code;
  return code.replace(/\n([ \t]*)(?=\S)/g, (match, space: string) =>
    space.startsWith(from) ? `\n${to}${space.slice(from.length)}` : match,
  );
}
