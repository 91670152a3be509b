import { ts } from "ts-morph";
import type { TemplateCall } from "../calls/template-call.js";
import { accessOn } from "../syntax/members.js";
import { type Draft, spanOf } from "./draft.js";
import type { Quote } from "./edits.js";
import { type Step, stepsFor } from "./fluent-steps.js";
import { printChain, reindent } from "./print-chain.js";
import { awaitOf, isResultIgnored, variableOf } from "./result-use.js";
import { initializerOf, needsBraces, planTemporaries, type Temporaries } from "./temporaries.js";

/** Replaces one template call by its fluent chain. */
export function rewriteCall(call: TemplateCall, draft: Draft): void {
  const { node, method } = call;
  const { style, edits } = draft;
  const temporaries = planTemporaries(call, draft);
  const { names, anchor } = temporaries;
  const isGuarded = call.isOptional && names.size > 0;

  const adaptsResult = method.last === "toBodilessEntity" && !isResultIgnored(node);
  const awaited = adaptsResult && method.picks && !call.isOptional ? awaitOf(node) : undefined;
  const steps = stepsFor(call, draft.analysis.codebase);
  if (adaptsResult && !awaited) steps.push(resultStep(method.picks));

  const pattern = awaited && destructure(awaited, method.picks, draft);
  const picked = pattern ? undefined : awaited;

  const replaced = picked ?? node;
  const { start, end } = spanOf(replaced);
  const gainsBlock = anchor !== undefined && (!ts.isStatement(anchor) || needsBraces(anchor));
  const indent = gainsBlock
    ? style.indentAt(anchor.parent.getStart()) + style.step
    : style.indentAt(start);
  const opening =
    gainsBlock && ts.isStatement(anchor)
      ? draft.file.text.slice(anchor.getStart(), start)
      : "return ";
  const lead = (gainsBlock ? indent + opening : style.before(start)) + (pattern ?? "");
  const tail = (picked ? `(await ).${method.picks}` : "") + style.after(end);
  const isWrapped = names.size > 0 && !anchor;

  // The call may be on a later line of its statement, which is indented further.
  const outerIndent = anchor && !gainsBlock ? style.indentAt(anchor.getStart()) : indent;

  // The declarations quote operands, whose inner edits only the call's own edit can apply.
  let declarations: string[] = [];
  if (anchor) declareBefore(anchor, () => declarations, outerIndent, draft);

  edits.replace({ start, end }, (quote) => {
    let text = printChain(
      call,
      steps,
      { quote, temporaries: names, indent, lead, tail, isWrapped, isGuarded },
      draft,
    );
    if (anchor) {
      declarations = [...names].map(([operand, name]) => {
        const value = reindent(
          initializerOf(operand, quote),
          style.indentAt(operand.node.getStart()),
          outerIndent,
        );
        return `const ${name} = ${value}${style.semicolon}`;
      });
    } else if (isWrapped) {
      text = callOnTheSpot(text, temporaries, quote);
    }
    if (isGuarded) text = guard(text, call, quote);
    if (picked) text = `(await ${text}).${method.picks}`;
    return !anchor && text.startsWith("(") && wouldContinueLine(replaced) ? `;${text}` : text;
  });
}

/** The step that turns a bodiless entity into what the template's method resolves to. */
function resultStep(picks: string | undefined): Step {
  return { name: "then", literal: picks ? `(response) => response.${picks}` : "() => {}" };
}

/** Turns `const url = await` into `const { location: url } = await`, and gives what that adds. */
function destructure(
  awaited: ts.Node,
  picks: string | undefined,
  { edits }: Draft,
): string | undefined {
  const variable = variableOf(awaited);
  if (!variable || picks?.includes(".")) return undefined;
  const key = variable.text === picks ? "" : `${picks}: `;
  edits.replace(spanOf(variable), `{ ${key}${variable.getText()} }`);
  return `{ ${key} }`;
}

function callOnTheSpot(chain: string, { names }: Temporaries, quote: Quote): string {
  const values = [...names.keys()].map((operand) => initializerOf(operand, quote));
  return `((${[...names.values()].join(", ")}) => ${chain})(${values.join(", ")})`;
}

/** Spells out a `?.`, since the temporaries must be skipped along with the call. */
function guard(chain: string, { node, receiver }: TemplateCall, quote: Quote): string {
  const guarded = `(${quote(spanOf(receiver))} == null ? undefined : ${chain})`;
  const next = accessOn(node);
  if (!next || next.questionDotToken) return guarded;
  return guarded + (ts.isPropertyAccessExpression(next) ? "?" : "?.");
}

function declareBefore(
  anchor: ts.Node,
  declarations: () => string[],
  indent: string,
  draft: Draft,
): void {
  const { edits, style, file } = draft;
  const { start, end } = spanOf(anchor);
  const newline = style.newlineAt(start);

  if (needsBraces(anchor)) {
    const outer = style.indentAt(anchor.parent.getStart());
    const gap = /^\s+(?=(?:else|while)\b)/.exec(file.text.slice(end, anchor.parent.end))?.[0] ?? "";
    edits.replace({ start: anchor.pos, end: end + gap.length }, (quote) => {
      const statement = quote({ start, end });
      const separator = /^[([`]/.test(statement) && !style.semicolon ? ";" : "";
      const block = [" {", ...declarations(), separator + statement].join(newline + indent);
      return `${block}${newline}${outer}}${gap && " "}`;
    });
  } else if (ts.isStatement(anchor)) {
    // A doc comment or a directive has to stay right above its statement.
    const comment = ts.getLeadingCommentRanges(file.text, anchor.pos)?.at(-1);
    const isAttached =
      comment && (style.hasDirectiveAbove(start) || file.text.startsWith("/**", comment.pos));
    const span = { start: isAttached ? comment.pos : start, end };
    const sharesLine = style.before(span.start).trim() !== "";
    edits.replace(span, (quote) => {
      const statement = quote(span);
      if (sharesLine)
        return (
          declarations()
            .map((line) => line.replace(/;?$/, "; "))
            .join("") + statement
        );
      const separator = /^[([`]/.test(statement) && !style.semicolon ? ";" : "";
      return [...declarations(), separator + statement].join(newline + indent);
    });
  } else {
    const closing = `${newline}${style.indentAt(anchor.parent.getStart())}}`;
    edits.replace({ start, end }, (quote) => {
      const result = `return ${quote({ start, end })}${style.semicolon}`;
      return ["{", ...declarations(), result].join(newline + indent) + closing;
    });
  }
}

/** Whether a `(` at the start of this node would be read as a call of the statement before. */
function wouldContinueLine(node: ts.Node): boolean {
  const statement = ts.findAncestor(node, ts.isStatement);
  if (!statement || statement.getStart() !== node.getStart() || node.getText().startsWith("("))
    return false;
  const siblings =
    "statements" in statement.parent ? (statement.parent as ts.Block).statements : undefined;
  const previous = siblings?.[siblings.indexOf(statement) - 1];
  return (
    previous !== undefined &&
    !previous.getText().endsWith(";") &&
    !ts.isFunctionDeclaration(previous) &&
    !endsInBlock(previous)
  );
}

function endsInBlock(node: ts.Node): boolean {
  const last = node.getChildren().at(-1);
  return (
    ts.isBlock(node) ||
    (last !== undefined &&
      (ts.isStatement(last) || ts.isBlock(last) || ts.isCatchClause(last)) &&
      endsInBlock(last))
  );
}
