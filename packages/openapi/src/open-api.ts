import { ApplicationContext, bean, type BeanSource, MvcError } from '@mvc/core';
import { RequestMappingHandlerMapping, SimpleUrlHandlerMapping } from '@mvc/web';
import { createOpenApiDocument, type DocumentOptions } from './create-document.js';
import type { OpenApiDocument } from './document.js';
import { GeneratedResource } from './generated-resource.js';
import { swaggerUi } from './swagger-ui.js';

/** What the document says, and where its servlet serves it. */
export interface OpenApiOptions extends DocumentOptions {
  /** Default `/openapi.json`. */
  readonly path?: string;
  /** The path of Swagger UI, or `false` for none. Default `/docs`. */
  readonly ui?: string | false;
  /** Edits each document before it is sent. */
  readonly customize?: (document: OpenApiDocument) => void;
}

/** Before the standard mappings, or a controller's `/{slug}` would take the document's path. */
const ORDER = -2;

/** A bean that serves the OpenAPI document of the servlet whose `beans` it is among, and Swagger UI. */
export function openApi(options: OpenApiOptions): BeanSource {
  return bean(SimpleUrlHandlerMapping, {
    name: 'openApiHandlerMapping',
    order: ORDER,
    inject: [RequestMappingHandlerMapping, ApplicationContext],
    factory: (mapping, context) => createMapping(options, mapping, context),
  });
}

function createMapping(
  options: OpenApiOptions,
  mapping: RequestMappingHandlerMapping,
  context: ApplicationContext,
): SimpleUrlHandlerMapping {
  const { path = '/openapi.json', ui = '/docs', info, customize } = options;
  for (const each of ui === false ? [path] : [path, ui]) {
    if (!/^\/[^*?{}]*$/.test(each)) {
      throw new MvcError('MVC_BAD_CONFIGURATION', `openApi needs a plain path that starts with "/", not "${each}".`);
    }
  }
  // Routes can be added at run time, so each request gets a new document.
  const generate = (servletUrl: string): string => {
    const servers = options.servers ?? [{ url: servletUrl || '/' }];
    const document = createOpenApiDocument(
      mapping.getRoutes(context),
      { ...options, servers },
      context.conversionService,
    );
    customize?.(document);
    return JSON.stringify(document);
  };
  // A mistake in an @Operation must fail the boot, and not the first reader.
  generate('');
  const page = ui === false ? {} : swaggerUi(ui, path, info.title);
  return new SimpleUrlHandlerMapping({
    order: ORDER,
    mappings: { ...page, [path]: new GeneratedResource('application/json', generate) },
  });
}
