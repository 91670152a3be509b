import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { RestClient } from "@freshet/client-fluent";
import { createClient, type HttpInterface } from "@freshet/client-interface";
import { casesPath, reasonToSkip } from "@freshet/conformance/cases";
import { generate } from "@freshet/openapi";
import { afterAll, beforeAll, expect, it, onTestFinished } from "vitest";
import { freePorts, type Program, startProgram } from "./programs/program.js";

const { port } = await freePorts("port");
let alertmanager: Program | undefined;

if (reasonToSkip) console.log(`The Alertmanager test is skipped: ${reasonToSkip}.`);

beforeAll(async () => {
  alertmanager = await startProgram({
    command: "prometheus-alertmanager",
    packages: "prometheus-alertmanager",
    port,
    prepare(folder) {
      const config = join(folder, "alertmanager.yml");
      writeFileSync(config, "route: { receiver: nobody }\nreceivers: [{ name: nobody }]\n");
      return [
        `--config.file=${config}`,
        `--storage.path=${folder}`,
        `--web.listen-address=127.0.0.1:${port}`,
        // Without the empty value it would open a cluster port.
        "--cluster.listen-address=",
      ];
    },
  });
});
afterAll(() => alertmanager?.stop());

async function generatedClient(zod: boolean): Promise<any> {
  const out = mkdtempSync(join(tmpdir(), "freshet-alertmanager-client-"));
  onTestFinished(() => rmSync(out, { recursive: true }));
  symlinkSync(join(import.meta.dirname, "../node_modules"), join(out, "node_modules"), "junction");
  await generate({ document: casesPath("openapi/alertmanager.yaml"), out, zod });
  const { Api }: { Api: HttpInterface } = await import(join(out, "index.ts"));
  return createClient(Api, RestClient.create(`http://127.0.0.1:${port}/api/v2`));
}

it.skipIf(reasonToSkip).each([false, true])(
  "creates, filters and deletes a silence (zod: %s)",
  async (zod) => {
    const api = await generatedClient(zod);
    const silence = async (team: string): Promise<string> => {
      const labels = { team, run: String(zod) };
      const body = {
        matchers: Object.entries(labels).map(([name, value]) => ({ name, value, isRegex: false })),
        startsAt: new Date().toISOString(),
        endsAt: new Date(Date.now() + 3_600_000).toISOString(),
        createdBy: "interop",
        comment: `Quiet for ${team}`,
      };
      return (await api.postSilences({ body })).silenceID;
    };
    const silenceID = await silence("cats & dogs");
    await silence("birds");

    const params = { filter: ['team="cats & dogs"', `run="${zod}"`] };
    expect(await api.getSilences({ params })).toMatchObject([
      { id: silenceID, comment: "Quiet for cats & dogs", status: { state: "active" } },
    ]);
    expect(await api.getSilences({ params: { filter: [`run="${zod}"`] } })).toHaveLength(2);

    await api.deleteSilence({ path: { silenceID } });
    expect((await api.getSilence({ path: { silenceID } })).status.state).toBe("expired");
    const unknown = { silenceID: "00000000-0000-4000-8000-000000000000" };
    await expect(api.getSilence({ path: unknown })).rejects.toMatchObject({ status: 404 });
  },
);
