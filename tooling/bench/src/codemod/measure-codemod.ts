import { type Budget, budgetTable } from "../report/markdown.js";
import { median } from "../statistics.js";
import { migrateOnce } from "./migrate-once.js";

export async function measureCodemod(): Promise<string> {
  const runs = [1, 2, 3].map(() => ({ small: migrateOnce(100), large: migrateOnce(1000) }));
  const seconds = median(runs.map(({ large }) => large.seconds));
  const budgets: Budget[] = [
    ["Time for 1,000 files with 5,000 calls", seconds, 30, "s"],
    ["Peak memory", Math.max(...runs.map(({ large }) => large.mebibytes)), 1536, "MiB"],
    [
      "Against the time for 100 files",
      seconds / median(runs.map(({ small }) => small.seconds)),
      12,
      "times",
    ],
  ];
  return budgetTable(budgets);
}
