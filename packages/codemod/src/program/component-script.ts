/** A `<script>` element, or the front matter of an Astro page. */
const SCRIPT = /(?<=<script\b[^>]*>)[\s\S]*?(?=<\/script>)|(?<=^---\r?\n)[\s\S]*?(?=\n---)/g;

/** The scripts of a Vue, Svelte or Astro file, each on the lines that it has there. */
export function scriptsOf(component: string): string {
  let scripts = "";
  let end = 0;
  for (const { 0: script, index } of component.matchAll(SCRIPT)) {
    scripts += component.slice(end, index).replace(/[^\n]/g, "") + script;
    end = index + script.length;
  }
  return scripts;
}
