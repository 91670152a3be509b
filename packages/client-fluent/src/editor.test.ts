import { join } from "node:path";
import ts from "typescript";
import { describe, expect, it } from "vitest";

const root = join(import.meta.dirname, "../../..");
const probe = join(import.meta.dirname, "probe.ts").replaceAll("\\", "/");
const { options } = ts.parseJsonConfigFileContent(
  ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile).config,
  ts.sys,
  root,
);

let source = "";
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => options,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [probe],
  getScriptVersion: (file) => (file === probe ? source : ""),
  getScriptSnapshot: (file) =>
    ts.ScriptSnapshot.fromString(file === probe ? source : (ts.sys.readFile(file) ?? "")),
});

function type(code: string) {
  source = `import { RestClient } from "./index.js";\nconst client = RestClient.create();\n${code}`;
}

const HEADERS =
  "query header headers accept acceptCharset cookie ifNoneMatch ifModifiedSince attribute signal timeout httpRequest retrieve exchange";
const CONTENT = `${HEADERS} contentType contentLength`;

describe("completion", { timeout: 120_000 }, () => {
  it.each([
    ["client", "get head delete options post put patch method request mutate close"],
    ["client.get()", `uri ${HEADERS}`],
    ['client.delete().uri("/")', HEADERS],
    ['client.head().header("a", "b")', HEADERS],
    ["client.request(null!)", HEADERS],
    ["client.post()", `uri body ${CONTENT}`],
    ['client.method("LOCK").uri("/").contentType("a/b")', `body ${CONTENT}`],
    ["client.put().body(1)", CONTENT],
    [
      "client.get().retrieve()",
      "onStatus body optionalBody toEntity toBodilessEntity extract stream events",
    ],
  ])("after %s offers the valid steps, each with hover text", (code, expected) => {
    type(`${code}.`);
    const { entries } = service.getCompletionsAtPosition(probe, source.length, {})!;
    expect(entries.map(({ name }) => name).sort()).toEqual(expected.split(" ").sort());
    const undocumented = entries.filter(
      ({ name }) =>
        !service.getCompletionEntryDetails(probe, source.length, name, {}, undefined, {}, undefined)
          ?.documentation?.length,
    );
    expect(undocumented).toEqual([]);
  });
});

describe("the compile error", { timeout: 120_000 }, () => {
  it.each([
    ['"/o/{owner}/p/{petId}", 1', "petId"],
    ['"/p/{petId}"', "petId"],
    ['"/p/{petId}", undefined', "petId"],
    ['"/o/{owner}/p/{petId}", { owner: 1 }', "petId"],
    ['"/p/{petId}", { petID: 1 }', "'petID' does not exist"],
    ['"/p/{petId}", { petId: 1, page: 2 }', "'page' does not exist"],
  ])("for uri(%s) names %s", (parameters, name) => {
    type(`client.get().uri(${parameters});`);
    const [error] = service.getSemanticDiagnostics(probe);
    // A message that merely repeats the template would not say which variable is wrong.
    const message = ts
      .flattenDiagnosticMessageText(error?.messageText, "\n")
      .replaceAll(/"\/[^"]*"/g, "");

    expect(message).toContain(name);
  });
});
