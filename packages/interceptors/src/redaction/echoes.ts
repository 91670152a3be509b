/** A shorter value would turn up by chance, and hiding it would garble the text. */
const SHORTEST = 4;
/** For the same reason, a value shorter than this counts only as a word of its own. */
const SHORTEST_WITHIN_WORD = 8;

/** The secrets that a request carried, to be hidden wherever a server repeats them. */
export class Echoes {
  readonly #spellings = new Set<string>();

  /** Takes a secret as it was written: bare, quoted, percent-encoded, or as JSON. */
  add(written: string): void {
    for (const value of [written.replace(/^["']|["']$/g, ""), ...stringsIn(written)]) {
      for (const plain of [value, fromForm(value)]) {
        if (plain.length < SHORTEST || /^(?:true|false|null)$/.test(plain)) continue;
        const inForm = new URLSearchParams({ "": plain }).toString().slice(1);
        const inUrl = encodeURIComponent(fromForm(inForm));
        const inJson = JSON.stringify(plain).slice(1, -1);
        for (const spelling of [plain, inForm, inUrl, inJson]) this.#spellings.add(spelling);
      }
    }
  }

  /** A text that `isCut` may end in the start of a secret. */
  hide(text: string, mask: string, isCut: boolean): string {
    // Longest first, as one may hold another.
    const secrets = [...this.#spellings].sort((one, other) => other.length - one.length);
    let shown = text;
    for (const secret of secrets) {
      shown = shown.replaceAll(secret, (_, index: number, whole: string) => {
        const neighbours = whole.charAt(index - 1) + whole.charAt(index + secret.length);
        return secret.length < SHORTEST_WITHIN_WORD && /[a-z\d]/i.test(neighbours) ? secret : mask;
      });
    }
    for (const secret of isCut ? secrets : []) {
      const start = secret.slice(0, SHORTEST);
      let index = shown.indexOf(start, shown.length - secret.length);
      for (; index >= 0; index = shown.indexOf(start, index + 1)) {
        if (secret.startsWith(shown.slice(index))) return shown.slice(0, index) + mask;
      }
    }
    return shown;
  }
}

/** The string values in a piece of JSON, which may itself be held in a string. */
function stringsIn(json: string): string[] {
  const bare = json.replace(/^\\"(.*)\\"$/s, (_, inner) => `"${unescaped(inner)}"`);
  return [...bare.matchAll(/"((?:[^"\\]|\\.)*)"?(\s*:)?/g)].flatMap(([, text = "", colon]) =>
    colon ? [] : unescaped(text),
  );
}

function fromForm(text: string): string {
  return new URLSearchParams(`v=${text}`).get("v") ?? text;
}

function unescaped(text: string): string {
  try {
    return JSON.parse(`"${text}"`);
  } catch {
    return text;
  }
}
