import type { BodyType, ElementType } from "@freshet/client-core";
import { type CallSite, callSiteOf } from "../failure/call-site.js";
import { requireFunction, requireSome } from "../matching/required.js";
import { BODY_CHECKS, LIST_CHECKS } from "./assertions/body.js";
import type { Check } from "./assertions/checks.js";
import { COOKIE_CHECKS } from "./assertions/cookie.js";
import { HEADER_CHECKS } from "./assertions/header.js";
import { JSON_PATH_CHECKS, placeIn } from "./assertions/json-path.js";
import { STATUS_CHECKS } from "./assertions/status.js";
import type { Chain } from "./chain/chain.js";
import type { Reply } from "./chain/reply.js";
import { promiseLike } from "./chain/unawaited.js";
import type { ResponseAssertions } from "./response-stages.js";

// Arranges the tables of checks into the objects that `response-stages.ts` describes.

export function responseStage(chain: Chain): ResponseAssertions {
  return {
    ...chainSteps(chain),
    returnResult: located((site, type?: ElementType) =>
      chain.end(site, async (reply) =>
        reply.entity(await (type || reply.isStream ? reply.elements(type) : reply.value())),
      ),
    ),
    returnEvents: located((site, type?: ElementType) =>
      chain.end(site, async (reply) => reply.entity(await reply.events(type))),
    ),
  } as ResponseAssertions;
}

function bodyStage(chain: Chain, type: BodyType | undefined): object {
  const next = (longer: Chain): object => bodyStage(longer, type);
  return {
    ...chainSteps(chain),
    ...assertions(chain, BODY_CHECKS, (reply) => ({ reply, read: () => reply.value(type) }), next),
    jsonPath: (path: string) =>
      unfinished(
        "jsonPath()",
        assertions(chain, JSON_PATH_CHECKS, (reply) => placeIn(reply, path), next),
      ),
    returnResult: located((site) =>
      chain.end(site, async (reply) => reply.entity(await reply.value(type))),
    ),
  };
}

function listStage(chain: Chain, type: ElementType | undefined): object {
  const next = (longer: Chain): object => listStage(longer, type);
  return {
    ...chainSteps(chain),
    ...assertions(chain, LIST_CHECKS, (reply) => ({ reply, read: () => reply.list(type) }), next),
    returnResult: located((site) =>
      chain.end(site, async (reply) => reply.entity(await reply.list(type))),
    ),
  };
}

function chainSteps(chain: Chain): object {
  const onHead = (step: string, checks: Record<string, Check<Reply>>) => (): object =>
    unfinished(
      step,
      assertions(chain, checks, (reply) => reply, responseStage),
    );
  const reading = (site: CallSite, read: (reply: Reply) => Promise<unknown>): Chain =>
    chain.check(site, async (reply) => void (await read(reply)));
  return {
    ...promiseLike(() => chain.outcome()),
    expectStatus: onHead("expectStatus()", STATUS_CHECKS),
    expectHeader: onHead("expectHeader()", HEADER_CHECKS),
    expectCookie: onHead("expectCookie()", COOKIE_CHECKS),
    expectAll: located((site, ...groups: ((reply: ResponseAssertions) => unknown)[]) => {
      for (const group of requireSome(groups, "function")) requireFunction(group);
      const branches = groups.map((group) => (start: Chain) => group(responseStage(start)));
      return responseStage(chain.all(site, branches));
    }),
    expectBody: located((site, type?: BodyType) =>
      bodyStage(
        reading(site, (reply) => (type === undefined ? reply.bytes() : reply.value(type))),
        type,
      ),
    ),
    expectBodyList: located((site, type?: ElementType) =>
      listStage(
        reading(site, (reply) => reply.list(type)),
        type,
      ),
    ),
  };
}

/** Turns each check into a method that adds it to the chain. */
function assertions<Subject>(
  chain: Chain,
  checks: Record<string, Check<Subject>>,
  subjectOf: (reply: Reply) => Subject | Promise<Subject>,
  next: (chain: Chain) => object,
): object {
  const methods = Object.entries(checks).map(([name, check]) => [
    name,
    located((site, ...parameters: never[]) =>
      next(chain.check(site, async (reply) => check(await subjectOf(reply), ...parameters))),
    ),
  ]);
  return Object.fromEntries(methods);
}

/** Awaiting a step that has checked nothing yet would pass, whatever the reply. */
function unfinished(step: string, methods: object): object {
  const text = `${step} checks nothing by itself. Follow it with one of: ${Object.keys(methods).join(", ")}.`;
  return { ...methods, ...promiseLike(() => Promise.reject(new TypeError(text))) };
}

/** A method that knows which line of the test called it. */
function located<Parameters extends unknown[]>(
  run: (site: CallSite, ...parameters: Parameters) => unknown,
): (...parameters: Parameters) => unknown {
  const method = (...parameters: Parameters): unknown => run(callSiteOf(method), ...parameters);
  return method;
}
