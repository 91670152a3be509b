import { readFileSync, writeFileSync } from "node:fs";
import type { Ratio } from "../race.js";

export function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  return [head, head.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.join(" | ")} |`)
    .join("\n");
}

/** Three significant digits, which is more than a noisy machine can vouch for. */
export function figure(value: number): string {
  return value.toLocaleString("en-US", { maximumSignificantDigits: 3 });
}

export function ratio({ median, low, high }: Ratio): string {
  return `${median.toFixed(2)}x (${low.toFixed(2)}-${high.toFixed(2)})`;
}

export function verdict(value: number, limit: number): string {
  return value <= limit ? "met" : "**missed**";
}

export type Budget = readonly [title: string, value: number, limit: number, unit: string];

export function budgetTable(budgets: readonly Budget[]): string {
  return table(
    ["What", "Measured", "Target"],
    budgets.map(([title, value, limit, unit]) => [
      title,
      `${figure(value)} ${unit}`,
      `${limit} ${unit}, ${verdict(value, limit)}`,
    ]),
  );
}

/** Replaces what stands between `<!-- name -->` and `<!-- /name -->`. */
export function replaceSection(file: string, name: string, content: string): void {
  const page = readFileSync(file, "utf8");
  const section = new RegExp(`(<!-- ${name} -->)[^]*?(<!-- /${name} -->)`);
  if (!section.test(page)) throw new Error(`${file} has no section "${name}".`);
  writeFileSync(
    file,
    page.replace(section, (_, start, end) => `${start}\n${content}\n${end}`),
  );
}
