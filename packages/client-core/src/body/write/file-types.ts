const TYPES_BY_EXTENSION = new Map(
  Object.entries({
    text: "txt:plain log:plain csv css html htm:html md:markdown js:javascript tsv:tab-separated-values ics:calendar",
    image:
      "png gif webp avif bmp heic jpeg jpg:jpeg tiff tif:tiff svg:svg+xml ico:vnd.microsoft.icon",
    audio: "mp3:mpeg wav ogg flac aac m4a:mp4",
    video: "mp4 webm mpeg mov:quicktime avi:x-msvideo",
    font: "woff woff2 ttf otf",
    application: `json pdf xml zip wasm rtf yaml yml:yaml gz:gzip tar:x-tar ndjson:x-ndjson jsonl doc:msword xls:vnd.ms-excel ppt:vnd.ms-powerpoint
      docx:vnd.openxmlformats-officedocument.wordprocessingml.document
      xlsx:vnd.openxmlformats-officedocument.spreadsheetml.sheet
      pptx:vnd.openxmlformats-officedocument.presentationml.presentation`,
  }).flatMap(([type, entries]) =>
    // Each entry is `extension:subtype`, or one word that is both.
    entries.split(/\s+/).map((entry): [string, string] => {
      const [extension = "", subtype = extension] = entry.split(":");
      return [extension, `${type}/${subtype}`];
    }),
  ),
);

/** The media type of a common kind of file. */
export function typeOfFile(name: string | undefined): string | undefined {
  return TYPES_BY_EXTENSION.get(/\.(\w+)$/.exec(name ?? "")?.[1]?.toLowerCase() ?? "");
}
