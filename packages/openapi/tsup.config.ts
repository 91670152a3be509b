import { libraryBuild } from "@freshet/config/tsup";

const [library] = libraryBuild(["index"]);

export default [library, { ...library, entry: ["src/cli.ts"], format: ["esm"], dts: false }];
