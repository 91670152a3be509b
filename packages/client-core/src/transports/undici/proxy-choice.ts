import { invalidRequest } from "../../errors/transport-errors.js";
import type { UndiciTransportOptions } from "./options.js";

/** Gives the proxy for an origin, or `undefined` to connect directly. */
export type ProxyChoice = (origin: URL) => URL | undefined;

type Environment = Readonly<Record<string, string | undefined>>;

/** `undefined` if no call will go through a proxy. */
export function proxyChoice(
  { proxy, socketPath }: UndiciTransportOptions,
  environment: Environment,
): ProxyChoice | undefined {
  if (proxy === false || socketPath !== undefined) return undefined;
  if (proxy !== undefined) {
    const url = parseProxy(
      String(proxy),
      (advice) => new TypeError(`Invalid option proxy. ${advice}`),
    );
    return () => url;
  }
  const variable = (name: string): string =>
    (environment[name.toLowerCase()] || environment[name] || "").trim();
  const [http, https] = [variable("HTTP_PROXY"), variable("HTTPS_PROXY")];
  if (!http && !https) return undefined;
  const exemptions = variable("NO_PROXY")
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
  return (origin) => {
    if (isLoopback(origin.hostname) || exemptions.some((rule) => exempts(rule, origin)))
      return undefined;
    const [text, name] =
      origin.protocol === "https:" && https ? [https, "HTTPS_PROXY"] : [http, "HTTP_PROXY"];
    return text
      ? parseProxy(text, (advice) => invalidRequest(`${name} is invalid`, { advice }))
      : undefined;
  };
}

function parseProxy(text: string, invalid: (advice: string) => Error): URL {
  const absolute = text.includes("://") ? text : `http://${text}`;
  const url = /^https?:/i.test(absolute) && URL.canParse(absolute) ? new URL(absolute) : undefined;
  // A raw `/`, `?` or `#` in a password would make the user's name the host.
  if (url && !`${url.pathname}${url.search}${url.hash}`.includes("@")) return url;
  // The text is left out, as it may hold a password.
  throw invalid(
    /^socks/i.test(absolute)
      ? "For SOCKS, use httpTransport({ agent }) from @freshet/client-core/node-http, with an agent such as socks-proxy-agent's."
      : "Give an http or https URL, such as http://proxy:3128, with any password percent-encoded.",
  );
}

function isLoopback(hostname: string): boolean {
  return /(?:^|\.)localhost\.?$|^127(?:\.\d+){3}$|^0\.0\.0\.0$|^\[::(?:1|ffff:7f[\da-f]{2}:[\da-f]+)\]$/.test(
    hostname,
  );
}

/** A rule is `*`, a domain with its subdomains, an address, or a range; a port narrows it. */
function exempts(rule: string, { hostname, port, protocol }: URL): boolean {
  if (rule === "*") return true;
  const [, name = rule, rulePort] = /^(\[.*\]|[^:]*):(\d+)$/.exec(rule) ?? [];
  if (rulePort && rulePort !== (port || (protocol === "https:" ? "443" : "80"))) return false;
  const address = hostname.replace(/[[\]]/g, "");
  if (/^[\d.]+$|:/.test(address)) return isInRange(address, name.replace(/[[\]]/g, ""));
  const domain = name.replace(/^\*?\.|\.$/g, "");
  return `.${hostname.replace(/\.$/, "")}`.endsWith(`.${domain}`);
}

/** `range` is an address, with or without `/bits`. Anything else holds no address. */
function isInRange(address: string, range: string): boolean {
  // Loaded here, so that importing a client stays quick.
  const { BlockList, isIP } = process.getBuiltinModule("node:net");
  const [, network = "", bits] = /^([^/]*)(?:\/(\d+))?$/.exec(range) ?? [];
  const version = isIP(network);
  const [family, width] = version === 4 ? (["ipv4", 32] as const) : (["ipv6", 128] as const);
  const prefix = Number(bits ?? width);
  if (version !== isIP(address) || prefix > width) return false;
  const list = new BlockList();
  list.addSubnet(network, prefix, family);
  return list.check(address, family);
}
