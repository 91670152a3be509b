import { XmlElement, XmlText } from "@rgrove/parse-xml";
import type { XmlConverterOptions } from "../options.js";
import { NOTHING } from "./entities.js";
import { MAX_DEPTH, nestedTooDeeply } from "./parse.js";

/** Makes the function that turns a root element into plain objects, lists and text. */
export function valueReader({
  arrays = [],
  ignoreNamespaces = false,
  parseValue = (text) => text,
}: XmlConverterOptions): (root: XmlElement) => unknown {
  const listsAnywhere = new Set(arrays);
  const listsByParent = new Map<string, string[]>();
  for (const entry of arrays) {
    const [parent = "", child] = entry.split("/");
    if (child) listsByParent.set(parent, [...(listsByParent.get(parent) ?? []), child]);
  }

  const keyOf = (name: string): string =>
    ignoreNamespaces ? name.slice(name.indexOf(":") + 1) : name;
  const leaf = (text: string, path: string): unknown =>
    parseValue(text.replaceAll(NOTHING, ""), path);

  function contentOf(element: XmlElement, path: string, depth: number): unknown {
    if (depth > MAX_DEPTH) throw nestedTooDeeply();
    const ownLists = listsByParent.get(keyOf(element.name)) ?? [];
    const members = new Map<string, unknown[]>();
    const add = (key: string, value: unknown): unknown =>
      members.get(key)?.push(value) ?? members.set(key, [value]);

    for (const [name, text] of Object.entries(element.attributes)) {
      if (ignoreNamespaces && /^xmlns(?::|$)/.test(name)) continue;
      const key = `@${keyOf(name)}`;
      add(key, leaf(text, `${path}/${key}`));
    }
    let text = "";
    let isContainer = ownLists.length > 0;
    for (const child of element.children) {
      if (child instanceof XmlText) text += child.text;
      if (!(child instanceof XmlElement)) continue;
      isContainer = true;
      const key = keyOf(child.name);
      add(key, contentOf(child, `${path}/${key}`, depth + 1));
    }
    for (const key of ownLists) if (!members.has(key)) members.set(key, []);

    if (members.size === 0) return leaf(text, path);
    // Space among elements is layout. Anywhere else it is data.
    if (isContainer ? /[^ \t\n\r\uffff]/.test(text) : text !== "") add("#text", leaf(text, path));
    const isList = (key: string, values: unknown[]): boolean =>
      values.length !== 1 || listsAnywhere.has(key) || ownLists.includes(key);
    // Unlike assignment, this makes an element named `__proto__` a property like any other.
    return Object.fromEntries(
      Array.from(members, ([key, values]) => [key, isList(key, values) ? values : values[0]]),
    );
  }

  return (root) => ({ [keyOf(root.name)]: contentOf(root, keyOf(root.name), 1) });
}
