/** Keeps a name short enough for a file name, even at four bytes a letter. */
const LONGEST_FILE_STEM = 48;

function wordsOf(text: string): string[] {
  return text.normalize("NFC").match(/[\p{Lu}\p{Ll}\p{Lt}\p{Lo}\p{Mn}\p{Mc}\p{Nd}]+/gu) ?? [];
}

function joined(words: readonly string[]): string {
  return words.map((word) => word.replace(/^./u, (first) => first.toUpperCase())).join("");
}

function identifier(name: string): string {
  return name === "" || /^\p{ID_Start}/u.test(name) ? name : `_${name}`;
}

/** `io.k8s.pod-list` gives `IoK8sPodList`. A text without letters or digits gives nothing. */
export function pascalCase(text: string): string {
  return identifier(joined(wordsOf(text)));
}

/** `pets/list-all` gives `petsListAll`, `HTTPGet` gives `httpGet`, and `GET_PET` gives `getPet`. */
export function camelCase(text: string): string {
  const [first = "", ...rest] = wordsOf(/\p{Ll}/u.test(text) ? text : text.toLowerCase());
  const lowered = first.replace(/^\p{Lu}+?(?=\p{Lu}\p{Ll}{2})|^\p{Lu}+/u, (capitals) =>
    capitals.toLowerCase(),
  );
  return identifier(lowered + joined(rest));
}

/** Only letters, digits and dashes, so that it cannot lead out of a folder. */
export function fileStem(name: string): string {
  const dashed = wordsOf(name.replace(/(?<=[\p{Ll}\p{Nd}])(?=\p{Lu})/gu, " ")).join("-");
  return [...dashed.toLowerCase()].slice(0, LONGEST_FILE_STEM).join("");
}

/** Adds `wanted` to `taken`, with a number after it if it is there already. */
export function claimName(wanted: string, taken: Set<string>): string {
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted}${number}`;
  taken.add(name);
  return name;
}

/** The names that `index.ts` exports. They start with a capital, so none is a keyword. */
export class TypeNames {
  readonly #taken = new Set(["Api"]);

  claim(wanted: string): string {
    // A script without capitals has no keywords either.
    return claimName(pascalCase(wanted) || "Unnamed", this.#taken);
  }

  has(name: string): boolean {
    return this.#taken.has(name);
  }
}
