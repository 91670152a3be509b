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
    const url = parseProxy(String(proxy), "the option proxy");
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
    if (origin.protocol === "https:" && https) return parseProxy(https, "HTTPS_PROXY");
    return http ? parseProxy(http, "HTTP_PROXY") : undefined;
  };
}

function parseProxy(text: string, source: string): URL {
  const absolute = text.includes("://") ? text : `http://${text}`;
  if (/^https?:/i.test(absolute) && URL.canParse(absolute)) return new URL(absolute);
  // The text is left out, as it may hold a password.
  throw new TypeError(
    `Invalid proxy in ${source}: give an http or https URL, such as http://proxy:3128.`,
  );
}

function isLoopback(hostname: string): boolean {
  return /(?:^|\.)localhost\.?$|^127(?:\.\d+){3}$|^0\.0\.0\.0$|^\[::(?:1|ffff:7f[\da-f]{2}:[\da-f]+)\]$/.test(
    hostname,
  );
}

/** A rule is `*`, a domain with its subdomains, an address, or an IPv4 range; a port narrows it. */
function exempts(rule: string, { hostname, port, protocol }: URL): boolean {
  if (rule === "*") return true;
  const [, network, bits] = /^([\d.]+)\/(\d+)$/.exec(rule) ?? [];
  if (network) {
    const size = 2 ** (32 - Number(bits));
    return Math.floor(ipv4(hostname) / size) === Math.floor(ipv4(network) / size);
  }
  const [, host = `[${rule}]`, rulePort] = /^(\[.*\]|[^:]*)(?::(\d+))?$/.exec(rule) ?? [];
  if (rulePort && rulePort !== (port || (protocol === "https:" ? "443" : "80"))) return false;
  return `.${hostname.replace(/\.$/, "")}`.endsWith(`.${host.replace(/^\*?\./, "")}`);
}

/** `NaN` for a name, which then falls in no range. */
function ipv4(address: string): number {
  return address.split(".").reduce((value, byte) => value * 256 + Number(byte), 0);
}
