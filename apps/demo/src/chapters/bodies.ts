import { multipart, RestClient } from "@freshet/client-fluent";
import { xmlConverter } from "@freshet/converter-xml";
import { heading, show } from "../show.js";

export async function bodiesChapter(baseUrl: string): Promise<void> {
  heading("Bodies and the wire");
  await using client = RestClient.create(baseUrl);

  await show("Multipart, with a JSON part and a file", () => {
    const record = multipart({ visit: { pet: 1 }, scan: new File(["..."], "radiografía.png") });
    return client.post().uri("/records").body(record).retrieve().body();
  });
  await show("XML is one converter away", () => {
    const xml = client.mutate().messageConverters([xmlConverter()]).build();
    return xml.get().uri("/hours").retrieve().body();
  });
  await show("Redirects are followed, and gzip is decoded", async () => {
    const { url, headers, body } = await client.get().uri("/opening-times").retrieve().toEntity();
    return [url?.pathname, headers.get("Content-Encoding"), body];
  });
}
