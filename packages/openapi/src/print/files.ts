import { type Hover, hoverOf } from "../document/hover.js";
import { type JsonObject, listOf, objectOf, textOf, textsOf } from "../document/json.js";
import { claimName, fileStem, type TypeNames } from "../document/names.js";
import type { Method } from "../operations/method.js";
import type { NamedType, Shape } from "../shapes/shape.js";
import { joinedInterface, RUNTIME, type Tag, TagFile } from "./tag-file.js";
import { compact, quoted } from "./text.js";
import { typesFile } from "./types-file.js";
import { PLAIN_VIEW, Variants } from "./variants.js";

export interface Client {
  readonly root: JsonObject;
  readonly methods: readonly Method[];
  /** Types to export even if no method needs them. */
  readonly extraTypes: readonly NamedType[];
  readonly names: TypeNames;
  readonly zod: boolean;
}

export interface Printed {
  /** The source of each file, by its name. */
  readonly files: ReadonlyMap<string, string>;
  readonly types: ReadonlySet<NamedType>;
}

export function printFiles({ root, methods, extraTypes, names, zod }: Client): Printed {
  const extras = extraTypes.map((type): Shape => ({ kind: "named", type }));
  const variants = new Variants([...extras, ...methods.flatMap(shapesOf)], names);
  for (const type of extraTypes) variants.use(type, PLAIN_VIEW);
  for (const { error } of methods)
    if (error?.shape.kind === "named") variants.use(error.shape.type, error.view);

  const files = new Map<string, string>();
  const modules = new Map<string, string>();
  // Stems are in lower case, so two never differ only in what some file systems ignore.
  const stems = new Set(["index", "types"]);
  for (const tag of tagsOf(root, methods, names)) {
    const stem = claimName(fileStem(tag.name), stems);
    files.set(`${stem}.ts`, new TagFile(variants, zod).print(tag));
    modules.set(tag.name, `./${stem}.js`);
  }
  files.set("types.ts", typesFile(variants, names, zod));
  files.set("index.ts", indexFile(root, modules, zod));
  return { files, types: new Set(variants.used.map(({ type }) => type)) };
}

function shapesOf({ inputs, returns, error }: Method): Shape[] {
  const reply = returns?.kind === "headers" ? undefined : returns?.payload;
  return [...inputs.values(), reply, error].flatMap((payload) =>
    typeof payload === "object" ? payload.shape : [],
  );
}

function tagsOf(root: JsonObject, methods: readonly Method[], names: TypeNames): Tag[] {
  const described = new Map(listOf(root.tags).map((tag) => [textOf(objectOf(tag).name), tag]));
  return [...new Set(methods.flatMap(({ tags }) => tags))].sort().map((tag) => ({
    name: names.claim(/[\p{L}\p{Nd}]/u.test(tag) ? `${tag} Api` : "UnnamedApi"),
    hover: hoverOf({
      ...objectOf(described.get(tag)),
      summary: `The operations with the tag "${tag}".`,
    }),
    methods: methods.filter(({ tags }) => tags.includes(tag)),
  }));
}

function indexFile(root: JsonObject, modules: ReadonlyMap<string, string>, zod: boolean): string {
  const tags = [...modules.keys()];
  const records = tags.map((tag) => `${tag}.methods`);
  return [
    `import { type HttpInterface, httpInterface } from ${quoted(RUNTIME)};`,
    ...[...modules].map(([tag, path]) => `import { ${tag} } from ${quoted(path)};`),
    "",
    `export ${zod ? "" : "type "}* from "./types.js";`,
    `export ${compact("{}", tags)};`,
    "",
    joinedInterface("Api", apiHover(root), records),
  ].join("\n");
}

function apiHover(root: JsonObject): Hover {
  const title = textOf(objectOf(root.info).title) ?? "the API";
  const host = textOf(root.host);
  const origin = host ? `${textsOf(root.schemes)[0] ?? "https"}://${host}` : "";
  const server =
    textOf(objectOf(listOf(root.servers)[0]).url) ?? origin + (textOf(root.basePath) ?? "");
  const advice = server.includes("://")
    ? `The document gives the base URL ${server}`
    : `The client's base URL must end in ${server}`;
  return { paragraphs: [`Every operation of ${title}.`, ...(server.length > 1 ? [advice] : [])] };
}
