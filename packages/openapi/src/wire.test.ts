import { RestClient } from "@freshet/client-fluent";
import { createClient, implement } from "@freshet/client-interface";
import { reply, replyJson, type Script } from "@freshet/test-server";
import { collect, rejection, serve } from "@freshet/test-server/vitest";
import { describe, expect, it } from "vitest";
import {
  binary,
  content,
  integer,
  object,
  openApi,
  Project,
  ref,
  text,
} from "./fixtures/project.js";

const list = { type: "array", items: text };
const rgb = object({ R: integer, G: integer });
const COLORS = [
  [text, "blue"],
  [list, ["blue", "black"]],
  [rgb, { R: 100, G: 200 }],
] as const;

/** The table "Style Examples" of the OpenAPI specification: a string, a list and an object. */
const STYLES = [
  ["path", "matrix", false, ";color=blue", ";color=blue,black", ";color=R,100,G,200"],
  ["path", "matrix", true, ";color=blue", ";color=blue;color=black", ";R=100;G=200"],
  ["path", "label", false, ".blue", ".blue,black", ".R,100,G,200"],
  ["path", "label", true, ".blue", ".blue.black", ".R=100.G=200"],
  ["path", "simple", false, "blue", "blue,black", "R,100,G,200"],
  ["path", "simple", true, "blue", "blue,black", "R=100,G=200"],
  ["header", "simple", false, "blue", "blue,black", "R,100,G,200"],
  ["header", "simple", true, "blue", "blue,black", "R=100,G=200"],
  ["query", "form", false, "color=blue", "color=blue,black", "color=R,100,G,200"],
  ["query", "form", true, "color=blue", "color=blue&color=black", "R=100&G=200"],
  ["query", undefined, undefined, "color=blue", "color=blue&color=black", "R=100&G=200"],
  ["query", "spaceDelimited", false, "color=blue", "color=blue%20black", "color=R%20100%20G%20200"],
  ["query", "pipeDelimited", false, "color=blue", "color=blue%7Cblack", "color=R%7C100%7CG%7C200"],
  ["query", "deepObject", true, "color=blue", undefined, "color%5BR%5D=100&color%5BG%5D=200"],
  ["cookie", "form", false, "color=blue", "color=blue,black", "color=R,100,G,200"],
  ["cookie", "form", true, "color=blue", "color=blue; color=black", "R=100; G=200"],
] as const;
const INPUTS = { path: "path", query: "params", header: "headers", cookie: "cookies" };

describe.each([false, true])("with zod: %s", (zod) => {
  async function connect(document: object, ...scripts: [Script, ...Script[]]) {
    const project = new Project({ "api.yaml": document });
    expect((await project.generate({ zod })).leftOut).toEqual([]);
    const module = await project.load<any>();
    const { url, requests } = await serve(...scripts);
    return { api: createClient(module.Api, RestClient.create(url)) as any, requests, module };
  }
  const posting = (requestBody: object): object => openApi({ "/a": { post: { requestBody } } });

  it.each(STYLES)(
    "writes a %s in the style %s, explode %s",
    async (place, style, explode, ...all) => {
      const paths = COLORS.map(([schema], index) => [
        `/${index}/${place === "path" ? "{color}" : ""}`,
        {
          get: {
            operationId: `m${index}`,
            parameters: [{ name: "color", in: place, style, explode, schema }],
          },
        },
      ]);
      const { api, requests } = await connect(openApi(Object.fromEntries(paths)), reply(204));
      for (const [index, [, color]] of COLORS.entries()) {
        if (all[index] === undefined) continue;
        await api[`m${index}`]({ [INPUTS[place]]: { color } });
        const { url, headers } = requests.at(-1)!;
        const sent = {
          path: url.slice(3),
          query: url.slice(4),
          header: headers.color,
          cookie: headers.cookie,
        };
        expect(sent[place]).toBe(all[index]);
      }
    },
  );

  it("writes a parameter with JSON content, and a form beside a query", async () => {
    const form = content(
      object({ tags: list, address: rgb, deep: rgb, ids: list }),
      "application/x-www-form-urlencoded",
      { deep: { style: "deepObject" }, ids: { explode: false } },
    );
    const parameters = [{ name: "where", in: "query", ...content(list) }];
    const document = openApi({ "/a": { post: { parameters, requestBody: form } } });
    const { api, requests } = await connect(document, reply(204));
    const body = { tags: ["a", "b"], address: { R: 1 }, deep: { G: 2 }, ids: ["1", "2"] };
    await api.postA({ params: { where: ["x"] }, body });
    expect(decodeURIComponent(requests[0]!.url)).toBe('/a?where=["x"]');
    expect(decodeURIComponent(String(requests[0]!.body))).toBe(
      'tags=a&tags=b&address={"R":1}&deep[G]=2&ids=1,2',
    );
  });

  it("writes parts with their types and styles", async () => {
    const requestBody = content(
      object({ file: binary, meta: rgb, ids: list, flat: rgb }),
      "multipart/form-data",
      {
        file: { contentType: "image/png" },
        ids: { contentType: "application/json" },
        flat: { style: "form" },
      },
    );
    const { api, requests } = await connect(posting(requestBody), reply(204));
    await api.postA({
      parts: { file: new Blob(["png"]), meta: { R: 1 }, ids: ["a"], flat: { G: 2 } },
    });
    const { body, headers } = requests[0]!;
    const init = { headers: { "content-type": headers["content-type"]! } };
    const { file, ...rest } = Object.fromEntries(await new Response(String(body), init).formData());
    expect([(file as File).type, await (file as File).text()]).toEqual(["image/png", "png"]);
    expect(rest).toEqual({ meta: '{"R":1}', ids: '["a"]', G: "2" });
  });

  it("sends and receives bytes", async () => {
    const tar = content(binary, "application/x-tar");
    const document = openApi({ "/a": { put: { requestBody: tar, responses: { 200: tar } } } });
    const { api, requests } = await connect(document, reply(200, {}, "back"));
    expect(await (await api.putA({ body: new Blob(["forth"]) })).text()).toBe("back");
    expect(String(requests[0]!.body)).toBe("forth");
    expect(requests[0]!.headers["content-type"]).toBe("application/x-tar");
  });

  it("reads a reply of any type by its schema", async () => {
    const any = (schema: object) => ({ get: { responses: { 200: content(schema, "*/*") } } });
    const paths = { "/a": any(rgb), "/b": any(text), "/c": any({ ...text, format: "byte" }) };
    const { api } = await connect(openApi(paths), replyJson({ R: 1 }));
    expect(await api.getA()).toEqual({ R: 1 });
    expect(await api.getB()).toBe('{"R":1}');
    expect(await api.getC()).toBeInstanceOf(Blob);
  });

  it("reads Swagger's lists, forms and ranges", async () => {
    const ids = { name: "ids", in: "query", ...list };
    const document = {
      swagger: "2.0",
      consumes: ["*/*"],
      paths: {
        "/u/{user-id}": {
          parameters: [ids, { ...ids, name: "each", collectionFormat: "multi" }],
          post: { operationId: "form", parameters: [{ ...ids, name: "tags", in: "formData" }] },
          put: { operationId: "json", parameters: [{ name: "b", in: "body", schema: rgb }] },
        },
      },
    };
    const { api, requests } = await connect(document, reply(204));
    const [path, two] = [{ "user-id": "a/b" }, ["1", "2"]];
    await api.form({ path, params: { ids: two, each: two }, body: { tags: two } });
    await api.json({ path, body: { R: 1 } });
    expect(
      requests.map(({ url, headers, body }) => [url, headers["content-type"], `${body}`]),
    ).toEqual([
      ["/u/a%2Fb?ids=1,2&each=1&each=2", "application/x-www-form-urlencoded", "tags=1,2"],
      ["/u/a%2Fb", "application/json", '{"R":1}'],
    ]);
  });

  it.each([
    ["/a?beta=true", {}, "/a?beta=true&q=1"],
    ["/a?q={q}", {}, "/a?q=1"],
    ["/a{?q}#Other", {}, "/a?q=1"],
    ["a b/%C3%A9/:c", { c: "7" }, "/a%20b/%C3%A9/7?q=1"],
    ["/{proxy+}", { proxy: "x/y" }, "/x/y?q=1"],
    ["/{id:[0-9]+}", { id: "x/y" }, "/x%2Fy?q=1"],
    ["/{pet id}", { pet_id: "7" }, "/7?q=1"],
  ])("calls the path %s", async (written, path, expected) => {
    const get = { operationId: "call", parameters: [{ name: "q", in: "query", schema: integer }] };
    const { api, requests } = await connect(openApi({ [written]: { get } }), reply(204));
    await api.call({ path, params: { q: 1 } });
    expect(requests[0]!.url).toBe(expected);
  });

  it("gives JSON, nothing or a stream, as the operation answers", async () => {
    const offers = { "application/json": { schema: rgb }, "text/event-stream": { schema: rgb } };
    const responses = { 200: { description: "Ends with [DONE].", content: offers }, 204: {} };
    const events = 'data: {"R":2}\n\ndata: [DONE]\n\n';
    const { api, requests } = await connect(
      openApi({ "/a": { get: { responses } } }),
      replyJson({ R: 1, extra: true }),
      reply(204),
      reply(200, { "content-type": "text/event-stream" }, events),
    );
    expect(await api.getA()).toEqual({ R: 1, extra: true });
    expect(await api.getA()).toBeUndefined();
    expect(await collect(api.getAStream())).toEqual([{ R: 2 }]);
    expect(requests[2]!.headers.accept).toBe("text/event-stream");
  });

  it("validates a reply only with zod", async () => {
    const document = openApi({ "/a": { get: { responses: { 200: content(rgb) } } } });
    const { api } = await connect(document, replyJson({ R: "red" }));
    const outcome = await api.getA().catch((error: Error) => error.name);
    expect(outcome).toEqual(zod ? "ValidationError" : { R: "red" });
  });
});

it("serves a document with implement, and reads its errors", async () => {
  const put = {
    parameters: [
      { name: "id", in: "path", schema: integer },
      { name: "page", in: "query", schema: ref("Color") },
      { name: "X-Tries", in: "header", schema: integer },
    ],
    requestBody: content(ref("Tree")),
    responses: { 200: content({}), 409: content(object({ code: integer })) },
  };
  const Tree = object({ size: { ...integer, minimum: 1 }, children: { items: ref("Tree") } });
  const project = new Project({
    "api.yaml": openApi({ "/t/{id}": { put } }, { Tree, Color: rgb }),
  });
  await project.generate({ zod: true });
  const { Api, PutTByIdError } = await project.load<any>();
  const handler = implement(Api, {
    putTById: ({ path, params, headers, body }: any) => ({
      path,
      params,
      tries: headers["X-Tries"],
      body,
    }),
  } as any);
  const send = (size: number): Promise<Response> =>
    handler(
      new Request("http://127.0.0.1/t/7?R=1", {
        method: "PUT",
        headers: { "content-type": "application/json", "x-tries": "2" },
        body: JSON.stringify({ children: [{ size }] }),
      }),
    );
  expect(await (await send(1)).json()).toEqual({
    path: { id: 7 },
    params: { page: { R: 1 } },
    tries: 2,
    body: { children: [{ size: 1 }] },
  });
  expect((await send(0)).status).toBe(400);

  const { url } = await serve(replyJson({ code: 3 }, 409));
  const api: any = createClient(Api, RestClient.create(url));
  const error = await rejection<any>(api.putTById({ path: { id: 7 }, body: {} }));
  expect(await error.bodyAs(PutTByIdError)).toEqual({ code: 3 });
});
