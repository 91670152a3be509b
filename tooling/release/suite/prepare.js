// The root's `prepare` script. It is JavaScript, so that it starts at once and needs nothing installed.
import { execSync } from "node:child_process";
import { basename, sep } from "node:path";

const { INIT_CWD = "", npm_execpath = "" } = process.env;

// For a git dependency npm runs this script twice: after it has installed the clone's own
// dependencies, and then on behalf of the user's project. Only that last run needs the bundle.
// pnpm, and `npm pack`, get theirs from `prepack`.
const isStartedInWorkspace = `${INIT_CWD}${sep}`.startsWith(`${process.cwd()}${sep}`);
const isPnpm = basename(npm_execpath).startsWith("pnpm");

if (!isStartedInWorkspace && !isPnpm) execSync("npm run prepack", { stdio: "inherit" });
