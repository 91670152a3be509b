import { boundedCache } from "../bounded-cache.js";

/** Whether a header, parameter or field of this name holds a credential. */
export type SecretTest = (name: string) => boolean;

/** These count anywhere in a name. */
const SECRET_PART =
  /passw(?:or)?d|passphrase|passcode|secret|token|credential|authori[sz]ation|authentication|cookie|session|sessid|signature|assertion|verifier|(?:api|access|private|app|auth)key|cardnumber|jwt|bearer|csrf|xsrf/;
/** These count only as a word of their own, or `passenger` and `shipping` would be hidden. */
const SECRET_WORD = /\b(?:auth|key|keys|pass|pw|pwd|pin|otp|totp|sig|sid|hmac|cvv|cvc|appid)\b/;
/** Header names often run their words together, as in `x-oauth` and `x-licensekey`. */
const SECRET_AFFIX = /auth(?!or(?!i[sz]))|key$/i;
const HARMLESS =
  /^(?:x?idempotencykey|(?:www|proxy)authenticate|tokentype|accesscontrolallowcredentials|(?:max|total|input|output|prompt|completion)tokens)$/;

/** Whether a name, in any spelling, is one under which credentials are commonly sent. */
export function isSecretName(name: string): boolean {
  return judged(name);
}

const judged = /* @__PURE__ */ boundedCache((name) => {
  const words = name
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .replace(/[^a-z]+/g, " ");
  const joined = words.replaceAll(" ", "");
  if (HARMLESS.test(joined)) return false;
  return SECRET_PART.test(joined) || SECRET_WORD.test(words) || SECRET_AFFIX.test(name);
});

/** Whether a header, by its lower-case name, is one of the few that never hold a credential. */
export function isHarmlessHeader(name: string): boolean {
  return /^(?:accept$|accept-|content-|if-|range$|user-agent$|traceparent$|tracestate$)/.test(name);
}
