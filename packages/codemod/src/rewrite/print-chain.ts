import { ts } from "ts-morph";
import type { Operand } from "../calls/evaluation-order.js";
import type { TemplateCall } from "../calls/template-call.js";
import { nameOf } from "../syntax/members.js";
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
  /** The code before it on its first line. */
  readonly lead: string;
  /** The code after it on its last line. */
  readonly tail: string;
  /** Whether something other than the original code comes right after it. */
  readonly isWrapped: boolean;
  /** Whether the receiver has been tested, so that its `?.` is not needed. */
  readonly isGuarded: boolean;
}

interface Line {
  readonly above: string[];
  code: string;
  readonly beside: string[];
}

/** A chain on one line where that reads well, and otherwise with a line for each step. */
export function printChain(
  call: TemplateCall,
  steps: readonly Step[],
  setting: Setting,
  draft: Draft,
): string {
  const {
    node,
    receiver,
    operands: [client],
  } = call;
  const { style } = draft;
  const { trivia, dot, nameStart } = jointOf(call, setting.isGuarded);
  const indent = trivia.includes("\n") ? style.indentAt(nameStart) : setting.indent + style.step;
  const lines = linesFor(call, steps, setting, indent, draft);
  const head = (client && setting.temporaries.get(client)) ?? setting.quote(spanOf(receiver));

  const flat = head + trivia + dot + lines.map(({ code }) => code).join(".");
  const mustBreak =
    flat.includes("\n") || lines.some(({ above, beside }) => above.length + beside.length > 0);
  const isTooLong = setting.lead.length + flat.length + setting.tail.length > style.width;
  // A directive covers one line, so the code that it is about has to stay there.
  const mayBreak =
    node.getText().includes("\n") ||
    !(isInsideBrackets(setting.lead) || style.hasDirectiveAbove(nameStart));
  if (!mustBreak && !(isTooLong && mayBreak)) return flat;

  const printed = lines.flatMap(({ above, code, beside }, index) => [
    ...above,
    // One comment fits beside a step. Below it, the others would seem to be about the next.
    ...beside.slice(0, -1),
    [(index === 0 ? dot : ".") + code, ...beside.slice(-1)].join(" "),
  ]);
  // A `.then()` that ends on the same line becomes one more step of the chain.
  const continues =
    !setting.isWrapped && setting.tail.startsWith(".") && !isInsideBrackets(setting.tail);
  return [head + trivia.trimEnd(), ...printed, ...(continues ? [""] : [])].join(
    style.newlineAt(node.end) + indent,
  );
}

/** What stands between the receiver and the method's name. */
function jointOf(
  { access, receiver }: TemplateCall,
  isGuarded: boolean,
): { trivia: string; dot: string; nameStart: number } {
  const nameStart = nameOf(access).getStart();
  const gap = access.getSourceFile().text.slice(receiver.end, nameStart);
  const trivia = gap.replace(/(\/\/.*|\/\*[\s\S]*?\*\/)|[?.[]+\s*/g, "$1");
  return { trivia, dot: access.questionDotToken && !isGuarded ? "?." : ".", nameStart };
}

/** Whether a piece of a line opens a bracket that it does not close. It only guides the layout. */
function isInsideBrackets(code: string): boolean {
  return code.replace(/[^([{]/g, "").length > code.replace(/[^)\]}]/g, "").length;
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
