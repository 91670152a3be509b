import { existsSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { readPage } from "./page.js";

/** The relative links of a Markdown file that lead to no file, or to no heading in it. */
export function findBrokenLinks(file: string): string[] {
  return readPage(file).links.filter((link) => {
    if (URL.canParse(link)) return false;
    const url = new URL(link, pathToFileURL(file));
    const target = fileURLToPath(url);
    if (!existsSync(target)) return true;
    if (!url.hash || !target.endsWith(".md")) return false;
    return !readPage(target).anchors.includes(decodeURIComponent(url.hash.slice(1)));
  });
}
