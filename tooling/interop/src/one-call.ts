// Makes one call, prints the reply, and closes nothing. Arguments: the URL, a CA, the protocol.

import { undiciTransport } from "@freshet/client-core/undici";
import { RestClient } from "@freshet/client-fluent";

const [baseUrl, ca, protocol] = process.argv.slice(2);
const transport = undiciTransport({
  tls: { ca },
  http2: protocol === "HTTP/2.0",
  keepAlive: 60_000,
});
console.log(await RestClient.create({ baseUrl, transport }).get().retrieve().body(String));
