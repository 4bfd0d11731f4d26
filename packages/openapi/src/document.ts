/** A JSON Schema of the 2020-12 draft. */
export type JsonSchema = Readonly<Record<string, unknown>>;

/** Schemas by media type. */
export type Content = Record<string, { schema: JsonSchema }>;

/** What a document says of the API as a whole. */
export interface OpenApiInfo {
  readonly title: string;
  /** The version of the API, not of OpenAPI. */
  readonly version: string;
  readonly description?: string;
  /** `identifier` is an SPDX expression, such as `MIT`. Give it or `url`, not both. */
  readonly license?: { readonly name: string; readonly identifier?: string; readonly url?: string };
  readonly contact?: { readonly name?: string; readonly url?: string; readonly email?: string };
}

/** A value in the path, the query, a header or a cookie. */
export interface ParameterObject {
  name: string;
  in: 'path' | 'query' | 'header' | 'cookie';
  required: boolean;
  schema: JsonSchema;
}

/** One method of one path. */
export interface OperationObject {
  operationId: string;
  summary?: string;
  description?: string;
  tags: readonly string[];
  deprecated?: boolean;
  security?: readonly Readonly<Record<string, readonly string[]>>[];
  parameters: ParameterObject[];
  requestBody?: { required: boolean; content: Content };
  responses: Record<
    string,
    { description: string; content?: Content; headers?: Record<string, { schema: JsonSchema }> }
  >;
}

/** An OpenAPI 3.1 document, as far as this package writes one. */
export interface OpenApiDocument {
  openapi: string;
  info: OpenApiInfo;
  servers?: { url: string; description?: string }[];
  security?: OperationObject['security'];
  paths: Record<string, Record<string, OperationObject>>;
  components: { schemas: Record<string, JsonSchema>; securitySchemes?: Readonly<Record<string, object>> };
}
