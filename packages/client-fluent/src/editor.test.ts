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
  source = `import { HttpEntity, HttpHeaders, RestClient } from "./index.js";\nconst client = RestClient.create();\n${code}`;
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
      "onStatus body optionalBody requiredBody toEntity toBodilessEntity extract pages stream events",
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
    expect(message.split("\n")[0]).toContain("petId");
    expect(message).not.toMatch(/UriCallback|overload/);
  });

  it.each([
    ["class PetDto {}; client.get().retrieve().body(PetDto)", "Write json<YourClass>()", 4],
    ["class PetDto {}; client.get().retrieve().stream(PetDto)", "Write json<YourClass>()", 4],
    [
      "client.get().headers((headers: HttpHeaders) => headers)",
      "Write headers({ name: value })",
      1,
    ],
    ["new HttpEntity(new HttpHeaders())", "Write new HttpEntity(undefined, headers)", 1],
    ["new HttpEntity(new Headers())", "Write new HttpEntity(undefined, headers)", 1],
  ])("for %s says what to write", (code, advice, lines) => {
    type(code);
    const [error] = service.getSemanticDiagnostics(probe);
    const message = ts.flattenDiagnosticMessageText(error?.messageText, "\n");
    expect(message.split("\n").slice(0, lines).join("\n")).toContain(advice);
  });

  it("does not befall code that is generic or untyped", () => {
    type(`
      export const entity = <Body>(body: Body): HttpEntity<Body> => new HttpEntity(body);
      export const others: HttpEntity<string | undefined>[] = [new HttpEntity(JSON.parse("")), new HttpEntity(undefined), new HttpEntity("a")];
      export const unknown = new HttpEntity(1 as unknown), nothing = new HttpEntity(null);
      export const send = <Own extends Record<string, string>>(own: Own) => client.get().headers(own);
      export const at = <Uri extends string | URL>(uri: Uri) => client.get().uri(uri, (builder) => builder);`);
    expect(
      service
        .getSemanticDiagnostics(probe)
        .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n")),
    ).toEqual([]);
  });
});
