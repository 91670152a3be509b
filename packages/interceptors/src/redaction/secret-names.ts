/** Whether a header, parameter or field of this name holds a credential. */
export type SecretTest = (name: string) => boolean;

/** These count anywhere in a name. */
const SECRET_PART =
  /passw(?:or)?d|passphrase|passcode|secret|token|credential|authori[sz]ation|authentication|cookie|session|sessid|signature|assertion|verifier|(?:api|access|private|app|auth)key|cardnumber|jwt|bearer|csrf|xsrf/;
/** These count only as a word of their own, or `author` and `shipping` would be hidden. */
const SECRET_WORD = /\b(?:auth|key|keys|pass|pw|pwd|pin|otp|totp|sig|sid|hmac|cvv|cvc|appid)\b/;
const HARMLESS =
  /^(?:x?idempotencykey|tokentype|accesscontrolallowcredentials|(?:max|total|input|output|prompt|completion)tokens)$/;

export function isSecretName(name: string): boolean {
  const words = name
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .replace(/[^a-z]+/g, " ");
  const joined = words.replaceAll(" ", "");
  return (SECRET_PART.test(joined) || SECRET_WORD.test(words)) && !HARMLESS.test(joined);
}

/** The built-in names, and these. A string matches a whole name, in any spelling. */
export function secretTest(extra: readonly (string | RegExp)[]): SecretTest {
  const names = extra.filter((name) => typeof name === "string").map(plainName);
  const patterns = extra.filter((name) => typeof name !== "string");
  // `search`, unlike `test`, keeps no position in a global pattern.
  return (name) =>
    isSecretName(name) ||
    names.includes(plainName(name)) ||
    patterns.some((pattern) => name.search(pattern) >= 0);
}

function plainName(name: string): string {
  return name.toLowerCase().replace(/[\s_.-]/g, "");
}
