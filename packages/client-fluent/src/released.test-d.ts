// Uses of the types that compile against 1.0.0, and so have to keep compiling.

import { expectTypeOf, test } from "vitest";
import {
  type BodyType,
  type ElementType,
  type HttpHeaders,
  ResponseError,
  type StandardSchema,
} from "./index.js";

test("the body type of an object is a schema", () => {
  expectTypeOf<BodyType<{ id: number }>>().toExtend<StandardSchema<{ id: number }>>();
  expectTypeOf<ElementType<{ id: number }>>().toExtend<StandardSchema<{ id: number }>>();
});

test("a subclass of ResponseError can override the getter of its headers", () => {
  class Filtered extends ResponseError {
    override get headers(): HttpHeaders {
      return super.headers.without("set-cookie");
    }
  }
  expectTypeOf<Filtered["headers"]>().toEqualTypeOf<HttpHeaders>();
});
