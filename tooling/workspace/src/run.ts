import { execFile } from "node:child_process";

export interface RunOptions {
  readonly cwd: string;
  readonly env?: NodeJS.ProcessEnv;
  readonly timeout?: number;
}

/** What a package manager tells its scripts about this checkout, and `pnpm exec` about its modules. */
const SCRIPT_VARIABLE =
  /^(?:npm_(?:package_|lifecycle_|command$|execpath$|config_(?:local_prefix|user_agent|package|call)$)|pnpm_(?:package_name|script_src_dir)$|init_cwd$|node_path$|vitest)/i;

/** The environment of a user's shell, in which nothing resolves to this checkout's modules. */
export const userEnvironment: NodeJS.ProcessEnv = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !SCRIPT_VARIABLE.test(name)),
);

/** Gives a program's standard output. If it fails, the error holds all that it printed. */
export function run(
  [program, ...args]: readonly [string, ...string[]],
  { cwd, env = userEnvironment, timeout = 540_000 }: RunOptions,
): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(program, args, { cwd, env, timeout, maxBuffer: 2 ** 26 }, (error, stdout, stderr) => {
      if (!error) return resolve(stdout.trim());
      const outcome = error.killed ? `ran for over ${timeout} ms` : `failed (${error.code})`;
      reject(new Error(`${[program, ...args].join(" ")} ${outcome} in ${cwd}\n${stdout}${stderr}`));
    }).stdin?.end();
  });
}
