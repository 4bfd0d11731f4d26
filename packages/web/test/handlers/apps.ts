import { afterAll, beforeAll } from '@jest/globals';
import { type BeanSource, Component } from '@mvc/core';
import {
  type DispatcherOptions,
  type ModelMap,
  View,
  UrlBasedViewResolver,
  type HttpResponse,
  type WebAppConfig,
} from '@mvc/web';
import { clientFor, type TestClient, type TestResponse } from '@mvc/web/testing';

type Options = Omit<DispatcherOptions, 'beans'> & Pick<WebAppConfig, 'limits'>;

export function configFor(beans: readonly BeanSource[], { limits, ...servlet }: Options = {}): WebAppConfig {
  return {
    server: { port: 0 },
    logging: { level: 'silent' },
    shutdown: { signals: false },
    limits,
    servlets: [{ name: 'site', ...servlet, beans }],
  };
}

/** One app for all the tests of a file or a `describe`. */
export function sharedClient(beans: readonly BeanSource[], options?: Options): () => TestClient {
  let client: TestClient;
  beforeAll(async () => {
    client = await clientFor(configFor(beans, options));
  });
  afterAll(() => client?.close());
  return () => client;
}

/** The JSON of a success, or the status and detail of a problem, so that one table can hold both. */
export function outcome(response: TestResponse): unknown {
  if (response.status < 400) return response.json();
  return `${response.status} ${response.json<{ detail?: string }>().detail}`;
}

/** The `field: code` of each error in a 400. */
export function badFields(response: TestResponse): string[] {
  const { errors = [] } = response.json<{ errors?: { field?: string; code: string }[] }>();
  return errors.map(({ field = '', code }) => `${field}: ${code}`).sort();
}

export function typed(
  contentType: string,
  body: string | Uint8Array,
): { headers: Record<string, string>; body: string | Uint8Array } {
  return { headers: { 'content-type': contentType }, body };
}

export function form(body: string | Uint8Array): ReturnType<typeof typed> {
  return typed('application/x-www-form-urlencoded', body);
}

export class EchoView extends View {
  constructor(readonly name: string) {
    super();
  }

  render(model: ModelMap, _: unknown, response: HttpResponse): void {
    response.send({ view: this.name, model });
  }
}

@Component()
export class EchoViews extends UrlBasedViewResolver {
  override resolveViewName(name: string): View {
    return super.resolveViewName(name) ?? new EchoView(name);
  }
}
