import type { ts } from "ts-morph";
import type { TemplateCall } from "../calls/template-call.js";
import { nameOf } from "../syntax/members.js";

/** The comments that belong to one argument. */
export interface Comments {
  readonly before: string[];
  readonly after: string[];
}

const COMMENT_OR_BREAK = /\/\/.*|\/\*[\s\S]*?\*\/|[,\n]/g;

/**
 * The comments between the method's name and the closing parenthesis, by the argument that each is
 * about. The arguments change places, and their comments go with them.
 */
export function commentsOf({ node, access }: TemplateCall): Map<ts.Node, Comments> {
  const { text } = node.getSourceFile();
  const parts: ts.Node[] = [...(node.typeArguments ?? []), ...node.arguments];
  const comments = new Map(
    parts.map((part): [ts.Node, Comments] => [part, { before: [], after: [] }]),
  );

  for (let index = 0; index <= parts.length; index++) {
    const [previous, next] = [parts[index - 1], parts[index]];
    // Between two arguments there is only punctuation, so no string can pass for a comment.
    const gap = text.slice(previous?.end ?? nameOf(access).end, next?.getStart() ?? node.end);
    let isPastComma = false;
    let isOnNewLine = false;
    for (const { 0: token, index: offset } of gap.matchAll(COMMENT_OR_BREAK)) {
      if (token === ",") isPastComma = true;
      else if (token === "\n") isOnNewLine = true;
      else {
        const endsLine = gap.includes("\n", offset + token.length);
        const isAboutPrevious = !next || (!isOnNewLine && (!isPastComma || endsLine));
        if (previous && isAboutPrevious) comments.get(previous)?.after.push(token);
        else if (next) comments.get(next)?.before.push(token);
      }
    }
  }
  return comments;
}
