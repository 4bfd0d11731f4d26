import type { BeanDeclaration, BeanSource } from '@mvc/core';
import { type ConfigSource, readConfig } from '../app/config/load-config.js';
import { Deployment } from '../app/deployment.js';
import type { ServletDefinition } from '../app/web-app-config.js';
import { bootWebApp } from '../app/web-app.js';
import type { DispatcherOptions } from '../dispatcher/dispatcher-options.js';
import { Recording, type TestUser } from './recording.js';
import { Replacements } from './replacements.js';
import { loadSlice, type SliceOptions } from './slice.js';
import { TestClient } from './test-client.js';

/** How a test's app differs from the real one, and what its client does with every request. */
export interface ClientOptions {
  /**
   * Beans that replace the app's beans of the same type or name: `[bean(Clock, { value })]`. One that matches no bean
   * is an error.
   */
  readonly replace?: readonly BeanDeclaration[];
  /** Beans to add to the root context. */
  readonly beans?: readonly BeanSource[];
  /** Profiles to activate in addition to those of the configuration. */
  readonly profiles?: readonly string[];
  /** Properties by their full keys, such as `db.file`. They win over files and environment variables. */
  readonly properties?: Readonly<Record<string, string | number | boolean>>;
  /** With `true`, `@Scheduled` methods run as they do in production. Default false. */
  readonly scheduling?: boolean;
  /** Headers to send with every request. */
  readonly headers?: Readonly<Record<string, string>>;
  /** The user that every request is made as. No token or login is needed. Default: none. */
  readonly user?: TestUser;
  /** Whether the client follows redirects within the app, up to 20. Default false. */
  readonly followRedirects?: boolean;
}

/**
 * Starts a whole app without opening a port, and returns a client for it. Closing the client closes the app.
 *
 * @example
 * ```ts
 * await using client = await clientFor('app.yaml', { profiles: ['test'] });
 * const response = await client.get('/api/books/7');
 * console.log(response.status, response.json());
 * ```
 */
export function clientFor(config: ConfigSource, options?: ClientOptions): Promise<TestClient>;
/**
 * Starts an app with these beans in one servlet at `/`, and returns a client for it. No port is opened. Closing the
 * client closes the app.
 *
 * @example
 * ```ts
 * await using client = await clientFor([BookService, BookApi]);
 * const response = await client.post('/books', { json: { title: 'Emma' } });
 * console.log(response.status, response.json());
 * ```
 */
export function clientFor(
  beans: readonly BeanSource[],
  options?: ClientOptions & {
    /** The options of the servlet, such as `views` or `interceptors`. With `config`, the name of one of its servlets. */
    readonly servlet?: Omit<DispatcherOptions, 'beans'> | string;
    /** The app whose servlet's settings and properties apply. None of its beans, filters or error pages is taken. */
    readonly config?: ConfigSource;
  },
): Promise<TestClient>;
export async function clientFor(
  subject: ConfigSource | readonly BeanSource[],
  options: ClientOptions & SliceOptions = {},
): Promise<TestClient> {
  const { replace = [], beans = [], profiles, properties = {}, scheduling = false } = options;
  // Giving arguments also keeps those of the test runner from being read as properties.
  const args = Object.entries(properties).map(([key, value]) => `--${key}=${value}`);
  const isSlice = Array.isArray(subject);
  const config = await (isSlice
    ? loadSlice(subject, options, { profiles, args })
    : readConfig(subject as ConfigSource, { profiles, args }));
  const root = { ...config.root, scheduling, beans: [...(config.root?.beans ?? []), ...beans] };

  const replacements = new Replacements(replace);
  // The client speaks HTTP/1.1, to one server.
  const server = { ...config.server, http2: false, options: { ...config.server?.options, http2: false } };
  const adapt = (each: ServletDefinition): ServletDefinition => replacements.applyTo({ ...each, port: undefined });
  const servlets = config.servlets.map(adapt);
  const deployment = new Deployment({ ...config, root: replacements.applyTo(root), server, servlets });
  deployment.isSlice = isSlice;
  deployment.adaptServlet = (each) => adapt({ ...each, host: undefined });
  const recordings = new WeakMap<object, Recording>();
  deployment.observers.push((exchange) => recordings.set(exchange.request.raw.socket, new Recording(exchange)));
  const app = await bootWebApp(deployment);
  try {
    replacements.requireAllUsed();
  } catch (error) {
    await app.close();
    throw error;
  }
  return new TestClient(app, recordings, options);
}
