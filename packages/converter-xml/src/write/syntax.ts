// XML 1.0 §2.2 and §2.3.
const NAME_START =
  ":A-Z_a-z\\xc0-\\xd6\\xd8-\\xf6\\xf8-\\u02ff\\u0370-\\u037d\\u037f-\\u1fff\\u200c-\\u200d\\u2070-\\u218f\\u2c00-\\u2fef\\u3001-\\ud7ff\\uf900-\\ufdcf\\ufdf0-\\ufffd\\u{10000}-\\u{effff}";
const NAME = new RegExp(
  `^[${NAME_START}][\\u0300-\\u036f${NAME_START}.\\d\\xb7\\u203f\\u2040-]*$`,
  "u",
);
const NOT_A_CHARACTER = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;

const NAMED: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
};

export function checkName(name: string, path: string): void {
  if (!NAME.test(name))
    throw new TypeError(`${JSON.stringify(name)}${path && ` in "${path}"`} is not an XML name`);
}

/** A reader turns a raw CR into LF, and in an attribute any raw tab or line break into a space. */
export function escaped(text: string, isAttribute: boolean, path: string): string {
  const refused = NOT_A_CHARACTER.exec(text)?.[0];
  if (refused) {
    const code = refused.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
    throw new TypeError(`XML cannot hold U+${code}, at "${path}". Remove it, or encode the text`);
  }
  const special = isAttribute ? /[&<>"\t\n\r]/g : /[&<>\r]/g;
  return text.replace(special, (character) => NAMED[character] ?? referenceTo(character));
}

export function inAscii(text: string): string {
  return text.replace(/\P{ASCII}/gu, referenceTo);
}

function referenceTo(character: string): string {
  return `&#${character.codePointAt(0)};`;
}
