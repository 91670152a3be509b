import { readFileSync } from "node:fs";
import { ts } from "ts-morph";
import { type DecodedText, decode, decodeMultiByte } from "../files/encoding.js";

/** The code pages in which the second byte of a character can be that of `\` or of a backtick. */
const MULTI_BYTE_CODE_PAGES = ["shift_jis", "gbk", "big5"];

/** Reads a source file. Its code page is identified only if it cannot be parsed byte by byte. */
export function readSource(path: string): DecodedText {
  const bytes = readFileSync(path);
  const plain = decode(bytes);
  if (plain.encoding.charset !== "latin1" || parses(plain.text, path)) return plain;

  const readings = MULTI_BYTE_CODE_PAGES.flatMap((page) => decodeMultiByte(bytes, page) ?? []);
  return readings.find(({ text }) => parses(text, path)) ?? plain;
}

function parses(text: string, path: string): boolean {
  const { diagnostics = [] } = ts.transpileModule(text, {
    // A declaration file has no output, which the compiler takes for a fault of its own.
    fileName: /\.[cm]?ts$/.test(path) ? "source.ts" : "source.tsx",
    compilerOptions: { jsx: ts.JsxEmit.Preserve },
    reportDiagnostics: true,
  });
  return diagnostics.length === 0;
}
