import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { packages, root } from "@freshet/workspace/packages";
import GithubSlugger from "github-slugger";
import { marked, type Token } from "marked";

export interface Example {
  /** The line of the opening fence. */
  readonly line: number;
  readonly code: string;
  /** The heading that it stands under. */
  readonly heading?: string | undefined;
}

/** What the checks need from a Markdown file. */
export interface Page {
  readonly examples: readonly Example[];
  readonly links: readonly string[];
  /** The anchors of its headings, as GitHub makes them. */
  readonly anchors: readonly string[];
}

/** The README, the manual and the packages' READMEs, by their paths in the repository. */
export const manualPaths: readonly string[] = [
  "README.md",
  ...readdirSync(join(root, "docs"))
    .filter((file) => file.endsWith(".md"))
    .map((file) => `docs/${file}`),
  ...packages.map(({ id }) => `packages/${id}/README.md`),
];

export function readPage(file: string): Page {
  const markdown = readFileSync(file, "utf8");
  const slugger = new GithubSlugger();
  const fences = [...markdown.matchAll(/^[\s>]*?(?:```+|~~~+) *(?:ts|typescript)\b/gm)];
  const examples: Example[] = [];
  const links: string[] = [];
  const anchors: string[] = [];
  let heading: string | undefined;

  marked.walkTokens(marked.lexer(markdown), (token) => {
    if (token.type === "link" || token.type === "image") links.push(token.href);
    if (token.type === "heading") {
      heading = plainText(token);
      anchors.push(slugger.slug(heading));
    }
    if (token.type === "code" && /^(?:ts|typescript)\b/.test(token.lang ?? "")) {
      // Tokens carry no position, so the line is that of the fence of the same rank.
      const fence = fences[examples.length];
      const line = markdown.slice(0, fence && fence.index + fence[0].length).split("\n").length;
      examples.push({ line, code: token.text, heading });
    }
  });
  return { examples, links, anchors };
}

function plainText(token: Token): string {
  if ("tokens" in token && token.tokens) return token.tokens.map(plainText).join("");
  return "text" in token && token.type !== "html" ? token.text : "";
}
