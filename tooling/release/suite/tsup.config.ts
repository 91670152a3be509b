import type { Options } from "tsup";
import { libraryBuild } from "../../config/tsup.js";
import { runtimePackages } from "../../workspace/src/packages.js";

// npm runs this in a clone where only the root's dependencies are installed.

/** The root's `exports` map `<subpath>` to `dist/<subpath>/index`, which hides all other files. */
const publicEntries = runtimePackages.flatMap(({ folder, entries }) =>
  entries.map(({ specifier, name }) => [
    `${specifier.replace("@freshet/", "")}/index`,
    `${folder}/src/${name}.ts`,
  ]),
);

const [library] = libraryBuild([]);

export default {
  ...library,
  entry: {
    ...Object.fromEntries(publicEntries),
    "platform-node": "packages/client-core/src/platform-node.ts",
    "platform-web": "packages/client-core/src/platform-web.ts",
  },
  // The root's own `paths` apply here, in place of those for a package.
  dts: {
    ...(library.dts as object),
    entry: Object.fromEntries(publicEntries),
    compilerOptions: {},
  },
  esbuildPlugins: [
    {
      // CommonJS has no shared chunks, so each client would otherwise hold an engine of its own.
      name: "import-siblings-through-the-suite",
      setup(build) {
        build.onResolve({ filter: /^@freshet\// }, ({ path }) => ({
          path: path.replace("@freshet/", "@freshet/suite/"),
          external: true,
        }));
      },
    },
  ],
} satisfies Options;
