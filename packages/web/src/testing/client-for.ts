import type { BeanDeclaration, BeanSource } from '@mvc/core';
import { type ConfigSource, loadWebAppConfig } from '../app/config/load-config.js';
import { Deployment } from '../app/deployment.js';
import { boot } from '../app/web-app.js';
import type { DispatcherOptions } from '../dispatcher/dispatcher-options.js';
import { Recording, type TestUser } from './recording.js';
import { Replacements } from './replacements.js';
import { TestClient } from './test-client.js';

/** How a test's app differs from the real one, and what its client does with every request. */
export interface ClientOptions {
  /** Each takes the place of the bean of its type or name: `bean(Clock, { value })`. One that matches none is an error. */
  readonly replace?: readonly BeanDeclaration[];
  /** Added to the root context. */
  readonly beans?: readonly BeanSource[];
  /** Active besides the configuration's own. */
  readonly profiles?: readonly string[];
  /** By their full keys, such as `db.file`. They outrank files and process variables. */
  readonly properties?: Readonly<Record<string, string | number | boolean>>;
  /** With `true`, `@Scheduled` methods run as they do in production. Default false. */
  readonly scheduling?: boolean;
  /** Sent with every request. */
  readonly headers?: Readonly<Record<string, string>>;
  /** Who makes every request, with no token and no login. */
  readonly user?: TestUser;
  /** Default false. */
  readonly followRedirects?: boolean;
}

/** Boots a whole app without a socket, and gives a client for it. Close the client to close the app. */
export function clientFor(config: ConfigSource, options?: ClientOptions): Promise<TestClient>;
/** Boots a few beans in one servlet at `/`, whose options, such as `views`, go in `servlet`. */
export function clientFor(
  beans: readonly BeanSource[],
  options?: ClientOptions & { readonly servlet?: Omit<DispatcherOptions, 'beans'> },
): Promise<TestClient>;
export async function clientFor(
  subject: ConfigSource | readonly BeanSource[],
  options: ClientOptions & { readonly servlet?: DispatcherOptions } = {},
): Promise<TestClient> {
  const { replace = [], beans = [], profiles, properties = {}, scheduling = false, servlet } = options;
  const source = Array.isArray(subject)
    ? { root: { propertyFiles: [] }, servlets: [{ name: 'test', ...servlet, beans: subject }] }
    : (subject as ConfigSource);
  // Giving arguments also keeps those of the test runner from being read as properties.
  const args = Object.entries(properties).map(([key, value]) => `--${key}=${value}`);
  const config = await loadWebAppConfig(source, { profiles, args });
  const root = { ...config.root, scheduling, beans: [...(config.root?.beans ?? []), ...beans] };

  const replacements = new Replacements(replace);
  // The client speaks HTTP/1.1, to one server.
  const server = { ...config.server, http2: false, options: { ...config.server?.options, http2: false } };
  const servlets = config.servlets.map((each) => ({ ...each, port: undefined }));
  const deployment = new Deployment(replacements.applyTo({ ...config, root, server, servlets }));
  const recordings = new WeakMap<object, Recording>();
  deployment.observers.push((exchange) => recordings.set(exchange.request.raw.socket, new Recording(exchange)));
  const app = await boot(deployment);
  try {
    replacements.requireAllUsed();
  } catch (error) {
    await app.close();
    throw error;
  }
  return new TestClient(app, recordings, options);
}
