import { type Certificates, createCertificates } from "./certificates.js";
import { type Nginx, startNginx } from "./nginx.js";

const PORTS = ["plain", "tls", "http1", "selfSigned", "misnamed", "mutual", "brief"] as const;

export interface Site extends Nginx<(typeof PORTS)[number]> {
  readonly certificates: Certificates;
}

/** What `/about` says of the request. */
export interface About {
  readonly protocol: string;
  readonly connection: number;
  readonly host: string;
  readonly servername: string;
  readonly client: string;
  readonly proxyAuthorization: string;
}

/** The content of `/pets.json`. */
export const PETS: readonly object[] = Array.from({ length: 20_000 }, (_, id) => ({
  id,
  name: `Zoë ${id}`,
}));

const ABOUT = `{"protocol":"$server_protocol","connection":$connection,"host":"$http_host",\
"servername":"$ssl_server_name","client":"$ssl_client_s_dn",\
"proxyAuthorization":"$http_proxy_authorization"}`;

/** nginx with one site behind every kind of listener. `/to/PORT/path` goes on to a test's server. */
export async function startSite(): Promise<Site> {
  const certificates = createCertificates();
  const files: Record<string, string> = {
    "ca.pem": certificates.ca,
    "www/pets.json": JSON.stringify(PETS),
  };
  for (const name of ["server", "selfSigned", "misnamed"] as const)
    files[`${name}.pem`] = certificates[name].cert + certificates[name].key;

  const server = (listen: string, identity = "server", settings = ""): string => `
    server {
      listen ${listen};
      ssl_certificate ${identity}.pem;
      ssl_certificate_key ${identity}.pem;
      ${settings}
      root www;
      location = /about { return 200 '${ABOUT}'; }
      location = /moved { return 302 /about; }
      location ~ ^/to/(\\d+)(/.*)$ { gzip off; proxy_pass http://127.0.0.1:$1$2; }
    }`;
  const nginx = await startNginx({
    ports: PORTS,
    files,
    http: ({ ports, folder }) => `
      default_type application/json;
      gzip on;
      gzip_types application/json;
      ssl_protocols TLSv1.2 TLSv1.3;
      client_max_body_size 0;
      proxy_http_version 1.1;
      proxy_buffering off;
      proxy_request_buffering off;
      ${server(`127.0.0.1:${ports.plain}`)}
      ${server(`unix:${folder}/plain.sock`)}
      ${server(`unix:${folder}/tls.sock ssl http2`)}
      ${server(`127.0.0.1:${ports.tls} ssl http2`)}
      ${server(`127.0.0.1:${ports.http1} ssl`, "server", "ssl_protocols TLSv1.2;")}
      ${server(`127.0.0.1:${ports.selfSigned} ssl http2`, "selfSigned")}
      ${server(`127.0.0.1:${ports.misnamed} ssl http2`, "misnamed")}
      ${server(`127.0.0.1:${ports.mutual} ssl http2`, "server", "ssl_client_certificate ca.pem; ssl_verify_client on;")}
      ${server(`127.0.0.1:${ports.brief} ssl http2`, "server", "keepalive_requests 20; keepalive_timeout 300ms; http2_max_concurrent_streams 8;")}
    `,
  });
  return { ...nginx, certificates };
}
