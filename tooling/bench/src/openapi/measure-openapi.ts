import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { buildSync } from "esbuild";
import { budgetTable, figure, table } from "../report/markdown.js";
import { median } from "../statistics.js";
import { runMeasured, type Usage } from "./run-measured.js";

/** Installed for each run and not with the workspace, as the documents alone are hundreds of MB. */
const PEERS = [
  "@octokit/openapi@24.0.0",
  "openapi-typescript@7.13.0",
  "@hey-api/openapi-ts@0.95.0",
  "typescript@5.9.3",
];
const DOCUMENT = "./node_modules/@octokit/openapi/generated/api.github.com.json";
const OPERATIONS = 1234;
const GENERATORS = {
  Freshet: ["@freshet/openapi/bin/freshet-openapi.js", DOCUMENT, "--out", "freshet"],
  "openapi-typescript": ["openapi-typescript/bin/cli.js", DOCUMENT, "-o", "types/index.ts"],
  // Its `bin` only starts this file in a second process, whose time would not be counted.
  "hey-api": ["@hey-api/openapi-ts/dist/run.mjs", "-i", DOCUMENT, "-o", "hey"],
} as const;
const TSC = `node_modules/typescript/lib/tsc.js --strict --declaration --noEmit --skipLibCheck
  --target es2022 --module preserve`.split(/\s+/);
const CREATE_CLIENT = `
import { RestClient } from "@freshet/client-fluent";
import { createClient } from "@freshet/client-interface";
const since = (start) => Object.values(process.cpuUsage(start)).reduce((a, b) => a + b) / 1000;
let start = process.cpuUsage();
const { Api } = await import("./api.mjs");
const loading = since(start);
start = process.cpuUsage();
const client = createClient(Api, RestClient.create("http://127.0.0.1"));
console.log(JSON.stringify({ creating: since(start), loading, methods: Object.keys(client).length }));
`;

export async function measureOpenApi(): Promise<string> {
  const cwd = mkdtempSync(join(tmpdir(), "freshet-openapi-bench-"));
  try {
    install(cwd);
    return measure(cwd);
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

function install(cwd: string): void {
  writeFileSync(join(cwd, "package.json"), '{ "type": "module" }');
  execFileSync("npm", ["install", "--prefer-offline", "--ignore-scripts", ...PEERS], { cwd });
  mkdirSync(join(cwd, "node_modules/@freshet"));
  for (const id of ["openapi", "client-interface", "client-fluent"]) {
    const manifest = createRequire(import.meta.url).resolve(`@freshet/${id}/package.json`);
    symlinkSync(dirname(manifest), join(cwd, "node_modules/@freshet", id), "junction");
  }
}

function measure(cwd: string): string {
  const generating = (name: keyof typeof GENERATORS): Usage => {
    const [script, ...args] = GENERATORS[name];
    return thrice(() => {
      // Files that are up to date would not be written again.
      if (name === "Freshet") rmSync(join(cwd, "freshet"), { recursive: true, force: true });
      return runMeasured(cwd, `node_modules/${script}`, ...args);
    });
  };
  const checking = (folder: string): Usage =>
    thrice(() => runMeasured(cwd, ...TSC, `${folder}/index.ts`));
  const own = generating("Freshet");
  const types = generating("openapi-typescript");
  const hey = generating("hey-api");
  const [ownCheck, heyCheck] = [checking("freshet"), checking("hey")];
  const { loading, creating } = startClient(cwd);

  const row = (name: string, { seconds, megabytes }: Usage, check?: Usage): string[] => [
    name,
    `${figure(seconds)} s`,
    `${figure(megabytes)} MB`,
    check ? `${figure(check.seconds)} s` : "not measured",
  ];
  const share = (100 * own.seconds) / Math.min(types.seconds, hey.seconds);
  return [
    table(
      ["Generator", "Time", "Peak memory", "Checking its output"],
      [
        row("Freshet", own, ownCheck),
        row("openapi-typescript", types),
        row("hey-api", hey, heyCheck),
      ],
    ),
    budgetTable([
      ["Time, against the faster of the others", share, 33.3, "%"],
      ["Peak memory", own.megabytes, 500, "MB"],
      ["Checking, against hey-api's output", ownCheck.seconds / heyCheck.seconds, 1, "times"],
      ["Creating the client", creating, 50, "ms"],
    ]),
    `Before that, importing the module that declares all the methods takes ${figure(loading)} ms.`,
  ].join("\n\n");
}

function thrice(run: () => Usage): Usage {
  const runs = [run(), run(), run()];
  return {
    seconds: median(runs.map(({ seconds }) => seconds)),
    megabytes: Math.max(...runs.map(({ megabytes }) => megabytes)),
    output: "",
  };
}

function startClient(cwd: string): { loading: number; creating: number } {
  buildSync({
    entryPoints: [join(cwd, "freshet/index.ts")],
    outfile: join(cwd, "api.mjs"),
    bundle: true,
    format: "esm",
    packages: "external",
  });
  writeFileSync(join(cwd, "create.mjs"), CREATE_CLIENT);
  const runs = [1, 2, 3].map((): { loading: number; creating: number; methods: number } =>
    JSON.parse(runMeasured(cwd, "create.mjs").output.split("\n")[0] ?? ""),
  );
  if (runs.some(({ methods }) => methods < OPERATIONS))
    throw new Error(`The client has fewer than ${OPERATIONS} methods.`);
  return {
    loading: median(runs.map(({ loading }) => loading)),
    creating: median(runs.map(({ creating }) => creating)),
  };
}
