/** A JSON Schema of the 2020-12 draft. */
export type JsonSchema = Readonly<Record<string, unknown>>;

/** The schemas of a body, by media type. */
export type Content = Record<
  string,
  {
    /** The shape of the body in this media type. */
    schema: JsonSchema;
  }
>;

/** What a document says of the API as a whole. */
export interface OpenApiInfo {
  /** The name of the API. It is also the title of the Swagger UI page. */
  readonly title: string;
  /** The version of the API, not of OpenAPI. */
  readonly version: string;
  /** An introduction to the API. It may use Markdown. */
  readonly description?: string;
  /** The license under which the API is offered. */
  readonly license?: {
    /** The license's name for readers, such as `MIT License`. */
    readonly name: string;
    /** An SPDX expression, such as `MIT`. Give this or `url`, not both. */
    readonly identifier?: string;
    /** The address of the license's text. Give this or `identifier`, not both. */
    readonly url?: string;
  };
  /** Whom to ask about the API. */
  readonly contact?: {
    /** The person or team that looks after the API. */
    readonly name?: string;
    /** A web page with help or contact details. */
    readonly url?: string;
    /** The address for questions, without `mailto:`. */
    readonly email?: string;
  };
}

/** A value in the path, the query, a header or a cookie. */
export interface ParameterObject {
  /** The name as the client sends it. */
  name: string;
  /** The part of the request that holds the value. */
  in: 'path' | 'query' | 'header' | 'cookie';
  /** Whether a request must have the value. */
  required: boolean;
  /** The values that are allowed. */
  schema: JsonSchema;
}

/** One method of one path. */
export interface OperationObject {
  /** A name that is unique in the document. Client generators use it as a method name. */
  operationId: string;
  /** One line about what the operation does. */
  summary?: string;
  /** A longer explanation. It may use Markdown. */
  description?: string;
  /** The groups that the operation is listed under. */
  tags: readonly string[];
  /** Whether clients should stop using the operation. */
  deprecated?: boolean;
  /** The ways to be let in, of which a client needs one. Each maps the names of schemes to their scopes. */
  security?: readonly Readonly<Record<string, readonly string[]>>[];
  /** The values that it reads from the path, the query, headers and cookies. */
  parameters: ParameterObject[];
  /** The body that it reads. Absent when it reads none. */
  requestBody?: {
    /** Whether a request must have a body. */
    required: boolean;
    /** The schema of the body, for each media type that is accepted. */
    content: Content;
  };
  /** Its responses by status, such as `200`. The key `default` covers every other status. */
  responses: Record<
    string,
    {
      /** What this response means. */
      description: string;
      /** The schema of the body, for each media type. Absent when no body is described. */
      content?: Content;
      /** The response's headers, by name. */
      headers?: Record<
        string,
        {
          /** The values that the header can have. */
          schema: JsonSchema;
        }
      >;
    }
  >;
}

/** An OpenAPI 3.1 document. This type has only the parts that this package writes. */
export interface OpenApiDocument {
  /** The version of the OpenAPI specification: `3.1.0`. */
  openapi: string;
  /** The title and the version of the API, and other general facts. */
  info: OpenApiInfo;
  /** The base URLs of the API. */
  servers?: {
    /** The URL that the document's paths are relative to. */
    url: string;
    /** A label for this server, such as `Staging`. */
    description?: string;
  }[];
  /** The schemes that let a client in, for each operation that names none. */
  security?: OperationObject['security'];
  /** The operations by path, and then by lower-case method: `paths['/books/{id}'].get`. */
  paths: Record<string, Record<string, OperationObject>>;
  /** The definitions that other parts of the document refer to by name. */
  components: {
    /** The schemas that `$ref` points to, by name. */
    schemas: Record<string, JsonSchema>;
    /** OpenAPI's Security Scheme Objects, by the names that `security` uses. */
    securitySchemes?: Readonly<Record<string, object>>;
  };
}
