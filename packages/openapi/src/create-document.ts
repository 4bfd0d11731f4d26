import { ConversionService } from '@mvc/core';
import { BodyMark, type Route } from '@mvc/web';
import { requestBodyOf, responsesOf } from './bodies.js';
import type { OpenApiDocument, OpenApiInfo, OperationObject } from './document.js';
import { mergeOperations } from './merge-operations.js';
import { DeclaredOperation } from './operation.js';
import { OperationIds } from './operation-ids.js';
import { type Input, inputsOf, otherParameters, pathParameters } from './parameters.js';
import { type PathTemplate, pathTemplate, printPath } from './path-template.js';
import { SchemaCatalog } from './schema-catalog.js';

/** What a document says besides its operations. */
export interface DocumentOptions {
  readonly info: OpenApiInfo;
  /** What the paths are relative to. A served document defaults to its servlet's own address. */
  readonly servers?: readonly { readonly url: string; readonly description?: string }[];
  /** OpenAPI's Security Scheme Objects, by the names that `@Operation({ security })` uses. */
  readonly securitySchemes?: Readonly<Record<string, object>>;
}

interface Endpoint {
  readonly route: Route;
  readonly method: string;
  readonly template: PathTemplate;
  readonly variableNames: readonly string[];
}

const USUAL_METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];
const KNOWN_METHODS = [...USUAL_METHODS, 'HEAD', 'OPTIONS', 'TRACE'];

/** Describes the routes that answer with a body or have an `@Operation`. `conversion` knows the app's own converters. */
export function createOpenApiDocument(
  routes: readonly Route[],
  { info, servers, securitySchemes }: DocumentOptions,
  conversion = new ConversionService(),
): OpenApiDocument {
  const documented = routes.filter(isDocumented);
  const catalog = new SchemaCatalog(conversion);
  const ids = new OperationIds(documented);
  const paths: OpenApiDocument['paths'] = {};
  for (const endpoint of endpointsOf(documented)) {
    const item = (paths[printPath(endpoint.template, endpoint.variableNames)] ??= {});
    const method = endpoint.method.toLowerCase();
    const earlier = item[method];
    const operation = describe(endpoint, earlier?.operationId ?? ids.next(endpoint.route.handlerMethod), catalog);
    item[method] = earlier ? mergeOperations(earlier, operation) : operation;
  }
  const components = { schemas: Object.fromEntries(catalog.components), securitySchemes };
  // The copy drops what is undefined, and shares nothing with the types that it was made from.
  return JSON.parse(JSON.stringify({ openapi: '3.1.0', info, servers, paths, components })) as OpenApiDocument;
}

function isDocumented({ handlerMethod }: Route): boolean {
  const declared = handlerMethod.getAnnotation(DeclaredOperation);
  return declared ? !declared.options.hidden : handlerMethod.getAnnotation(BodyMark) !== undefined;
}

function* endpointsOf(routes: readonly Route[]): Iterable<Endpoint> {
  // OpenAPI forbids two paths that differ only in the names of their variables.
  const namesByShape = new Map<string, readonly string[]>();
  for (const route of routes) {
    for (const template of (route.templates ?? route.patterns).flatMap((pattern) => pathTemplate(pattern) ?? [])) {
      const shape = printPath(template, []);
      const variableNames = namesByShape.get(shape) ?? template.variables.map(({ name }) => name);
      namesByShape.set(shape, variableNames);
      for (const method of route.methods.length > 0 ? route.methods : USUAL_METHODS) {
        if (KNOWN_METHODS.includes(method)) yield { route, method, template, variableNames };
      }
    }
  }
}

function describe(
  { route, method, template, variableNames }: Endpoint,
  operationId: string,
  catalog: SchemaCatalog,
): OperationObject {
  const options = route.handlerMethod.getAnnotation(DeclaredOperation)?.options ?? {};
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
    responses: responsesOf(route, options, catalog),
  };
}
