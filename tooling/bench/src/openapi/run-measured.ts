import { execFileSync } from "node:child_process";

/** What one process used, from its start to its end. */
export interface Usage {
  /** CPU time, on all its threads. */
  readonly seconds: number;
  /** The peak resident memory. */
  readonly megabytes: number;
  readonly output: string;
}

const PRINT_USAGE =
  'data:text/javascript,process.on("exit",()=>console.log("usage",JSON.stringify(process.resourceUsage())))';

/** Runs a Node.js program, and fails if it does. */
export function runMeasured(cwd: string, ...args: string[]): Usage {
  const output = execFileSync(process.execPath, ["--import", PRINT_USAGE, ...args], {
    cwd,
    encoding: "utf8",
    timeout: 300_000,
  });
  const usage: NodeJS.ResourceUsage = JSON.parse(/usage (\{.*\})/.exec(output)?.[1] ?? "");
  return {
    seconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6,
    megabytes: (usage.maxRSS * 1024) / 1e6,
    output,
  };
}
