import { all, ApplicationContext, bean, type BeanSource, feature, MvcError } from '@mvc/core';
import {
  inServlet,
  RequestMappingHandlerMapping,
  ResponseStatusException,
  type Route,
  RouterFunctionMapping,
  SimpleUrlHandlerMapping,
  type UrlMappingOptions,
} from '@mvc/web';
import { buildDocument, type DocumentOptions } from './create-document.js';
import type { OpenApiDocument } from './document.js';
import { GeneratedResource } from './generated-resource.js';
import { securityFromRules, undeclaredSchemes } from './security.js';
import { swaggerUi } from './swagger-ui.js';
import { knownVersions } from './versions.js';

/** What the document says, and where its servlet serves it. */
export interface OpenApiOptions extends DocumentOptions {
  /** In the root's `beans`, the name of the servlet to describe. Default: the only dispatcher. */
  readonly servlet?: string;
  /** The path of the JSON document, inside the servlet. Default `/openapi.json`. */
  readonly path?: string;
  /** The path of Swagger UI, or `false` for none. Default `/docs`. */
  readonly ui?: string | false;
  /** Gets each document before it is sent, and may change it in place. */
  readonly customize?: (document: OpenApiDocument) => void;
}

/** Before the standard mappings, or a controller's `/{slug}` would take the document's path. */
const ORDER = -2;

/**
 * The feature that serves an OpenAPI document and Swagger UI. List it in the `beans` of the servlet that it is to
 * describe, or in the root's.
 *
 * @example
 * ```ts
 * const api: ServletDefinition = {
 *   name: 'api',
 *   beans: [BookApi, openApi({ info: { title: 'Library', version: '1.0.0' } })],
 * };
 * ```
 */
export function openApi(options: OpenApiOptions): BeanSource {
  const { servlet } = options;
  const handlerMapping = bean(OpenApiSource, {
    name: 'openApiHandlerMapping',
    order: ORDER,
    inject: [RequestMappingHandlerMapping, all(RouterFunctionMapping), ApplicationContext],
    factory(mapping, routers, context) {
      // Only the routes of controllers can change while the app runs.
      let ofFunctions: Route[] | undefined;
      const findRoutes = (): Route[] => [
        ...mapping.getRoutes(context),
        ...(ofFunctions ??= routers[0]?.describeRoutes(context) ?? []),
      ];
      return createMapping(options, findRoutes, context);
    },
  });
  return feature(servlet === undefined ? 'openapi' : `openapi.${servlet.replace(/[^\w.-]/g, '_')}`, {
    beans: [inServlet(servlet, [handlerMapping])],
    perContext: true,
  });
}

function createMapping(options: OpenApiOptions, findRoutes: () => Route[], context: ApplicationContext): OpenApiSource {
  const { path = '/openapi.json', ui = '/docs', info, customize } = options;
  for (const each of ui === false ? [path] : [path, ui]) {
    if (!/^\/[^*?{}]*$/.test(each)) {
      throw new MvcError('MVC_BAD_CONFIGURATION', `openApi needs a plain path that starts with "/", not "${each}".`);
    }
  }
  let known: readonly Route[] = [];
  /** By the servlet's prefix and the API version, for as long as the routes stay the same. */
  const documents = new Map<string, ReturnType<typeof buildDocument>>();
  const build = (prefix: string, apiVersion: string | undefined): ReturnType<typeof buildDocument> => {
    const routes = findRoutes();
    if (apiVersion !== options.apiVersion && !knownVersions(routes).includes(apiVersion ?? '')) {
      throw new ResponseStatusException(404, 'There is no such API version.');
    }
    const isSame =
      routes.length === known.length &&
      routes.every((each, index) => each.handlerMethod === known[index]?.handlerMethod);
    if (!isSame) documents.clear();
    known = routes;
    const rules = securityFromRules(context, prefix);
    const key = JSON.stringify([rules && prefix, apiVersion]);
    const built =
      documents.get(key) ??
      buildDocument(
        routes,
        { ...options, servers: options.servers ?? [], apiVersion },
        context.conversionService,
        rules,
      );
    documents.set(key, built);
    return built;
  };
  const generate = (servletUrl: string, prefix: string, apiVersion = options.apiVersion): OpenApiDocument => {
    const { document } = build(prefix, apiVersion);
    const own = options.servers ? document : { ...document, servers: [{ url: servletUrl || '/' }] };
    if (!customize) return own;
    const copy = JSON.parse(JSON.stringify(own)) as OpenApiDocument;
    customize(copy);
    return copy;
  };
  const served = new GeneratedResource('application/json', (servletUrl, request) =>
    JSON.stringify(
      generate(servletUrl, request.pathInfo === undefined ? '' : request.servletPath, request.parameter('version')),
    ),
  );
  const page = ui === false ? {} : swaggerUi(ui, path, info.title);
  return new OpenApiSource({ ...page, [path]: served }, generate, () =>
    context.warn(...undeclaredSchemes(generate('', '')), ...build('', options.apiVersion).problems),
  );
}

/** The handler mapping that `openApi()` adds to its servlet. It also gives the document to tools, such as `mvc openapi`. */
export class OpenApiSource extends SimpleUrlHandlerMapping {
  /** @internal */
  constructor(
    mappings: UrlMappingOptions['mappings'],
    private readonly generate: (servletUrl: string, prefix: string, apiVersion?: string) => OpenApiDocument,
    private readonly check: () => void,
  ) {
    super({ order: ORDER, mappings });
  }

  /** Returns what a request for the document would get. `prefix` is the servlet's, such as `/api`. */
  getDocument({
    contextPath = '',
    prefix = '',
    apiVersion,
  }: { contextPath?: string; prefix?: string; apiVersion?: string } = {}): OpenApiDocument {
    return this.generate(contextPath + prefix, prefix, apiVersion);
  }

  /** A mistake in an `@Operation` must fail the boot, and not the first reader. By now, every bean is ready. */
  override getHandlers(context?: ApplicationContext): unknown[] {
    this.check();
    return super.getHandlers(context);
  }
}
