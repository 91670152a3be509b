import { isSecretName } from "@freshet/http-core/support";
import { REDACTED, shownText } from "../failure/secrets.js";
import type { Verdict } from "./mismatch.js";

/** The verdict on a header, a cookie or a query parameter, without any credential in its values. */
export function concealed(
  name: string,
  verdict: Verdict,
  isSecret: (name: string) => boolean = isSecretName,
): Verdict {
  if (!verdict) return undefined;
  // Values are shown in quotes, which sets them apart from words such as `nothing`.
  const hide = (shown: string): string => {
    if (isSecret(name)) return shown.replace(/["'].*/s, REDACTED);
    const hidden = shownText(shown.replaceAll('\\"', '"'));
    return hidden.includes(REDACTED) ? hidden : shown;
  };
  const [expected, actual] = [hide(verdict.expected), hide(verdict.actual)];
  if (expected === verdict.expected && actual === verdict.actual) return verdict;
  const detail = verdict.values ? undefined : verdict.detail;
  return { ...verdict, expected, actual, detail, values: undefined };
}
