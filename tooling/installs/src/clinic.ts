import { replyJson, type Script, startServer, type TestServer } from "@freshet/test-server";

const rex = replyJson({ id: 7, name: "Rex" });

const ROUTES: Readonly<Record<string, Script>> = {
  "/pets/7": rex,
  "/pets/7.xml": (response) =>
    response.setHeader("content-type", "application/xml").end("<pet><name>Rex</name></pet>"),
  "/login": (response) => response.setHeader("set-cookie", "session=1").end(),
  "/my-pet": (response, request) => {
    const { authorization, cookie } = request.headers;
    const isKnown = authorization === "Bearer letmein" && cookie === "session=1";
    return (isKnown ? rex : replyJson({}, 401))(response, request);
  },
  "/echo": (response, request) =>
    replyJson({ tag: request.headers["x-tag"], body: String(request.body) })(response, request),
};

/** The server that the programs in `fixtures/` ask for the name of a pet. */
export function startClinic(): Promise<TestServer> {
  return startServer((response, request) =>
    (ROUTES[request.url] ?? replyJson({}, 404))(response, request),
  );
}
