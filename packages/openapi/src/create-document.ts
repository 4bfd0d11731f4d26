import { ConversionService, Int, MvcError, Problem } from '@mvc/core';
import { BodyMark, type FieldType, type Route } from '@mvc/web';
import { requestBodyOf, responsesOf } from './bodies.js';
import type { OpenApiDocument, OpenApiInfo, OperationObject } from './document.js';
import { mergeOperations } from './merge-operations.js';
import { operationOf, type ResponseOptions } from './operation.js';
import { OperationIds } from './operation-ids.js';
import { type Input, inputsOf, otherParameters, pathParameters } from './parameters.js';
import { type PathTemplate, pathTemplate, printPath } from './path-template.js';
import { SchemaCatalog } from './schema-catalog.js';
import { SchemaParts } from './schema-parts.js';
import { moveAuthorizationToSchemes, type RuleSecurity } from './security.js';
import { NO_STRING } from './standard-schema.js';
import { knownVersions, routesOfVersion, withVersion } from './versions.js';

/** The settings of an OpenAPI document as a whole. */
export interface DocumentOptions {
  /** The title and the version of the API, and other general facts. */
  readonly info: OpenApiInfo;
  /** The base URLs of the API. Default for a document that `openApi()` serves: the address of its servlet. */
  readonly servers?: readonly {
    /** The URL that the document's paths are relative to. */
    readonly url: string;
    /** A label for this server, such as `Staging`. */
    readonly description?: string;
  }[];
  /** OpenAPI's Security Scheme Objects, by the names that `@Operation({ security })` uses. */
  readonly securitySchemes?: Readonly<Record<string, object>>;
  /**
   * The schemes that let a client in, for each operation that names none: `[{ bearer: [] }]`. An empty list says that
   * the API is open.
   */
  readonly security?: OperationObject['security'];
  /**
   * Returns the `security` of an operation that names none. By default, `openApi()` takes it from the rules of the
   * `security()` bean.
   */
  readonly securityOf?: (route: Route, method: string, pattern: string) => OperationObject['security'];
  /**
   * The `default` response of each operation, which describes its errors: a type or options. `false` leaves it out.
   * Default: an RFC 9457 problem.
   */
  readonly defaultResponse?: FieldType | ResponseOptions | false;
  /** Limits the document to one API version. Default: all versions in one document. */
  readonly apiVersion?: string;
}

interface Endpoint {
  readonly route: Route;
  readonly method: string;
  readonly pattern: string;
  readonly template: PathTemplate;
  readonly variableNames: readonly string[];
}

const REFUSALS: Record<number, ResponseOptions> = { 401: {}, 403: {} };
const LIMITED: Record<number, ResponseOptions> = { 429: { headers: { 'Retry-After': Int } } };
const USUAL_METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];
const KNOWN_METHODS = [...USUAL_METHODS, 'HEAD', 'OPTIONS', 'TRACE'];

/**
 * Builds an OpenAPI document without serving it. It describes the routes that answer with a body or have an
 * `@Operation`. Pass the context's `conversionService` if the app has converters of its own.
 */
export function createOpenApiDocument(
  routes: readonly Route[],
  options: DocumentOptions,
  conversion = new ConversionService(),
): OpenApiDocument {
  return buildDocument(routes, options, conversion, undefined).document;
}

export function buildDocument(
  routes: readonly Route[],
  options: DocumentOptions,
  conversion: ConversionService,
  rules: RuleSecurity | undefined,
): { document: OpenApiDocument; problems: Problem[] } {
  const { info, servers, security, securityOf = rules?.of, defaultResponse = {}, apiVersion } = options;
  const securitySchemes = rules ? { ...rules.schemes, ...options.securitySchemes } : options.securitySchemes;
  if (apiVersion !== undefined && !knownVersions(routes).includes(apiVersion)) {
    throw new MvcError('MVC_BAD_API_VERSION', `No mapping has the API version "${apiVersion}".`);
  }
  const documented = routesOfVersion(routes, apiVersion).filter(isDocumented);
  const endpoints = [...endpointsOf(documented)];
  const parts = new SchemaParts();
  const dry = new SchemaCatalog(conversion, parts, true);
  for (const endpoint of endpoints) describe(endpoint, '', {}, defaultResponse, dry);
  const catalog = new SchemaCatalog(conversion, parts);
  const ids = new OperationIds(documented);
  const paths: OpenApiDocument['paths'] = {};
  for (const endpoint of endpoints) {
    parts.site = endpoint.route.handlerMethod.toString();
    const item = (paths[printPath(endpoint.template, endpoint.variableNames)] ??= {});
    const method = endpoint.method.toLowerCase();
    const earlier = item[method];
    const id = earlier?.operationId ?? ids.next(endpoint.route.handlerMethod);
    const asked = [endpoint.route, endpoint.method, endpoint.pattern] as const;
    const refusals = { ...(rules?.isGuarded(...asked) && REFUSALS), ...(rules?.isLimited(...asked) && LIMITED) };
    const described = describe(endpoint, id, refusals, defaultResponse, catalog);
    const operation = withVersion(described, endpoint.route, endpoint.template);
    operation.security ??= securityOf?.(...asked);
    item[method] = earlier ? mergeOperations(earlier, operation) : operation;
  }
  const components = { schemas: Object.fromEntries(catalog.components), securitySchemes };
  const document = { openapi: '3.1.0', info, servers: servers && [...servers], security, paths, components };
  moveAuthorizationToSchemes(document);
  // The copy drops what is undefined, and shares nothing with the types that it was made from.
  const text = JSON.stringify(document, (key, value: unknown) => (key === NO_STRING ? undefined : value));
  return { document: JSON.parse(text) as OpenApiDocument, problems: parts.problems };
}

function isDocumented({ handlerMethod }: Route): boolean {
  const declared = operationOf(handlerMethod);
  return declared ? !declared.hidden : (handlerMethod.returns ?? handlerMethod.getAnnotation(BodyMark)) !== undefined;
}

function* endpointsOf(routes: readonly Route[]): Iterable<Endpoint> {
  // OpenAPI forbids two paths that differ only in the names of their variables.
  const namesByShape = new Map<string, readonly string[]>();
  for (const route of routes) {
    for (const pattern of route.templates ?? route.patterns) {
      const template = pathTemplate(pattern);
      if (!template) continue;
      const shape = printPath(template, []);
      const variableNames = namesByShape.get(shape) ?? template.variables.map(({ name }) => name);
      namesByShape.set(shape, variableNames);
      for (const method of route.methods.length > 0 ? route.methods : USUAL_METHODS) {
        if (KNOWN_METHODS.includes(method)) yield { route, method, pattern, template, variableNames };
      }
    }
  }
}

function describe(
  { route, method, template, variableNames }: Endpoint,
  operationId: string,
  refusals: Record<number, ResponseOptions>,
  defaultResponse: NonNullable<DocumentOptions['defaultResponse']>,
  catalog: SchemaCatalog,
): OperationObject {
  const options = operationOf(route.handlerMethod) ?? {};
  const { summary, description, deprecated, security, tags = [route.handlerMethod.beanType.name] } = options;
  const all = inputsOf(route, catalog);
  const hasBody = method !== 'GET' && method !== 'HEAD';
  const formIsBody = hasBody && all.every(({ source }) => source !== 'body');
  const inputs = all
    .filter(({ source, name }) => source !== 'form' || template.variables.every((variable) => variable.name !== name))
    .map((input): Input => (input.source === 'form' && !formIsBody ? { ...input, source: 'query' } : input));
  return {
    operationId,
    summary,
    description,
    tags,
    deprecated,
    security,
    parameters: [...pathParameters(template, variableNames, all), ...otherParameters(route, inputs)],
    requestBody: hasBody ? requestBodyOf(route, inputs) : undefined,
    responses: responsesOf(route, { responses: { ...refusals, ...options.responses } }, defaultResponse, catalog),
  };
}
