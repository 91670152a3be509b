export { HttpEntity } from "./entities/http-entity.js";
export { ProblemDetail, type ProblemDetailInit } from "./entities/problem-detail.js";
export {
  RequestEntity,
  type RequestEntityBodyBuilder,
  type RequestEntityBuilder,
} from "./entities/request-entity.js";
export { ResponseEntity, type ResponseEntityInit } from "./entities/response-entity.js";
export type { ContentDisposition } from "./headers/content-disposition.js";
export type { HeaderValue } from "./headers/header-value.js";
export { HttpHeaders, type HttpHeadersInit } from "./headers/http-headers.js";
export type { Link } from "./headers/links.js";
export { HttpMethod, type HttpMethodLike } from "./http-method.js";
export { InvalidMediaTypeError } from "./media-type/invalid-media-type-error.js";
export { MediaType, type MediaTypeLike } from "./media-type/media-type.js";
export { HttpStatus } from "./status/http-status.js";
export type { EncodingMode } from "./uri/encoding-mode.js";
export type { ParamStyle, ParamStyles } from "./uri/param-styles.js";
export type { QueryParams, QueryValue } from "./uri/query.js";
export type { UriArguments } from "./uri/uri-arguments.js";
export { UriBuilder } from "./uri/uri-builder.js";
export { UriBuilderFactory } from "./uri/uri-builder-factory.js";
export { UriTemplate } from "./uri/uri-template.js";
export { UriTemplateError } from "./uri/uri-template-error.js";
export type { UriScalar, UriValue, UriVariables } from "./uri/uri-value.js";
export type { UriOptions } from "./uri/url-resolver.js";
