import { ProblemDetail } from "@freshet/http-core";

/** Far more than real data has. A recursive schema overflows the stack at about twice as much. */
const MAX_DEPTH = 256;

/**
 * Looks at a request's JSON before it is parsed, as each level costs far more than its one byte.
 *
 * @throws ProblemDetail if it is nested too deeply.
 */
export function refuseDeepJson(text: string): void {
  let depth = 0;
  let isInString = false;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (character === '"') isInString = !isInString;
    else if (isInString) index += Number(character === "\\");
    else if (character === "]" || character === "}") depth--;
    else if ((character === "[" || character === "{") && ++depth > MAX_DEPTH)
      throw ProblemDetail.forStatus(400, `The JSON is nested more than ${MAX_DEPTH} levels deep.`);
  }
}
