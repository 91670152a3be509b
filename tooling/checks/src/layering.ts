import { type ImportGraph, relativeTarget } from "./import-graph.js";

const ENGINE = ["http-core", "client-core"];

/** The packages that each may import. */
const BELOW: Readonly<Record<string, readonly string[]>> = {
  "http-core": [],
  "client-core": ["http-core"],
  "client-fluent": ENGINE,
  "client-template": ENGINE,
  interceptors: ENGINE,
  "converter-xml": ENGINE,
  "client-reactive": [...ENGINE, "client-fluent"],
  testing: [...ENGINE, "client-fluent"],
  "client-interface": ENGINE,
  nestjs: [...ENGINE, "client-fluent", "client-interface"],
  codemod: [],
  openapi: [],
};

/** Where a `node:` import cannot reach a browser bundle. */
const NODE_ONLY =
  /^(?:codemod|openapi|testing)\/|^client-core\/src\/(?:platform\/node|internals\/(?!used-sources)|transports\/(?!fetch\/)[^/]+\/)/;

export interface Manifest {
  readonly exports: Readonly<Record<string, unknown>>;
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly peerDependencies?: Readonly<Record<string, string>>;
}

/** Each import that goes against the order, round a public entry, or to an undeclared package. */
export function findLayeringFaults(
  graph: ImportGraph,
  manifestOf: (name: string) => Manifest,
): string[] {
  const isAllowed = (file: string, specifier: string): boolean => {
    const own = file.split("/", 1)[0] as string;
    const target = relativeTarget(file, specifier);
    if (target) return target.startsWith(`${own}/`);
    if (specifier.startsWith("#")) return true;
    if (specifier.startsWith("node:")) return NODE_ONLY.test(file);
    const [, name = "", entry] = /^((?:@[^/]+\/)?[^/]+)(.*)/.exec(specifier) ?? [];
    const { dependencies, peerDependencies } = manifestOf(own);
    if (!(name in { ...dependencies, ...peerDependencies })) return false;
    if (!name.startsWith("@freshet/")) return true;
    const other = name.slice("@freshet/".length);
    return BELOW[own]?.includes(other) === true && `.${entry}` in manifestOf(other).exports;
  };
  return [...graph].flatMap(([file, specifiers]) =>
    specifiers
      .filter((specifier) => !isAllowed(file, specifier))
      .map((specifier) => `${file} imports ${specifier}`),
  );
}
