import { bodiesChapter } from "./chapters/bodies.js";
import { fluentChapter } from "./chapters/fluent.js";
import { interceptorsChapter } from "./chapters/interceptors.js";
import { interfacesChapter } from "./chapters/interfaces.js";
import { migrationChapter } from "./chapters/migration.js";
import { openApiChapter } from "./chapters/openapi.js";
import { streamsChapter } from "./chapters/streams.js";
import { startClinic } from "./clinic/start-clinic.js";

const CHAPTERS = [
  fluentChapter,
  bodiesChapter,
  migrationChapter,
  streamsChapter,
  interceptorsChapter,
  interfacesChapter,
  openApiChapter,
];

const clinic = await startClinic();
console.log(`The pet clinic is open at ${clinic.url}.`);
try {
  for (const chapter of CHAPTERS) await chapter(clinic.url);
} finally {
  clinic.stop();
}
console.log("\nThat was the tour. Its source is in apps/demo, and the manual in docs.");
