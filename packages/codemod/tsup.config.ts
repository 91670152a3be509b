import { libraryBuild } from "@freshet/config/tsup";

const library = libraryBuild(["index"]);

// The two builds run side by side, so the one that cleans must spare the other's file.
export default [
  { ...library, clean: ["!cli.js"] },
  { ...library, entry: ["src/cli.ts"], format: ["esm"], dts: false, clean: false },
];
