import { libraryBuild } from "@freshet/config/tsup";

const library = libraryBuild(["index"]);

export default [
  { ...library, clean: ["!cli.js"] },
  { ...library, entry: ["src/cli.ts"], format: ["esm"], dts: false, clean: false },
];
