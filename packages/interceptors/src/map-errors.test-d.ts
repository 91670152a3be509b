import type { ResponseError } from "@freshet/client-core";
import { expectTypeOf, it } from "vitest";
import { z } from "zod";
import { mapErrors } from "./index.js";

it("types the body by the type that is given", () => {
  mapErrors(400, z.object({ field: z.string() }), (body, error) => {
    expectTypeOf(body).toEqualTypeOf<{ field: string }>();
    expectTypeOf(error).toEqualTypeOf<ResponseError>();
    return error;
  });
  mapErrors(400, (body, error) => {
    expectTypeOf(body).toBeUnknown();
    return error;
  });
});
