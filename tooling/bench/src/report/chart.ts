import { figure } from "./markdown.js";

export interface Bar {
  readonly label: string;
  readonly value: number;
  readonly isOurs: boolean;
}

const [WIDTH, LABELS, LONGEST_BAR, TOP, ROW] = [720, 200, 440, 44, 26];

/** A horizontal bar chart as SVG, on its own background so that it reads in a dark theme too. */
export function barChart(title: string, unit: string, bars: readonly Bar[]): string {
  const largest = Math.max(...bars.map(({ value }) => value));
  const height = TOP + bars.length * ROW + 10;
  const rows = bars
    .toSorted((one, other) => one.value - other.value)
    .map(({ label, value, isOurs }, index) => {
      const [y, length] = [TOP + index * ROW, Math.round((value / largest) * LONGEST_BAR)];
      return `<text x="${LABELS - 8}" y="${y + 14}" text-anchor="end">${label}</text>
<rect x="${LABELS}" y="${y}" width="${length}" height="${ROW - 7}" fill="${isOurs ? "#0b7285" : "#adb5bd"}"/>
<text x="${LABELS + length + 6}" y="${y + 14}">${figure(value)} ${unit}</text>`;
    });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" font-family="sans-serif" font-size="13" fill="#212529">
<title>${title}</title>
<rect width="${WIDTH}" height="${height}" fill="#fff"/>
<text x="16" y="26" font-size="15" font-weight="bold">${title}</text>
${rows.join("\n")}
</svg>
`;
}
