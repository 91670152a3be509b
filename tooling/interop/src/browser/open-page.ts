import { build } from "esbuild";
import { type Browser, chromium, type Page } from "playwright-core";
import { findProgram } from "../programs/program.js";

/** The built packages as one script, which defines the global `freshet`. */
export async function bundle(...packages: string[]): Promise<{ code: string; inputs: string[] }> {
  const { outputFiles, metafile } = await build({
    stdin: {
      contents: packages.map((name) => `export * from "${name}";`).join("\n"),
      resolveDir: import.meta.dirname,
    },
    bundle: true,
    minify: true,
    platform: "browser",
    globalName: "freshet",
    metafile: true,
    write: false,
    logLevel: "error",
  });
  return { code: outputFiles[0]?.text ?? "", inputs: Object.keys(metafile.inputs) };
}

/** Playwright ends the browser when this process exits. */
export function launchChromium(): Promise<Browser> {
  return chromium.launch({
    executablePath: findProgram("chromium", "chromium"),
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      "--no-proxy-server",
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ],
  });
}

/** The page at this URL, once it has run `code`. */
export async function openPage(browser: Browser, url: string, code: string): Promise<Page> {
  const page = await browser.newPage({ ignoreHTTPSErrors: true });
  await page.goto(url);
  await page.addScriptTag({ content: code });
  return page;
}
