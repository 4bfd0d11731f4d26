import { setTimeout as sleep } from 'node:timers/promises';
import { bean, type BeanSource } from '@mvc/core';
import { RouterFunction, startWebApp, type WebApp, type WebAppConfig } from '@mvc/web';
import { afterTest } from '../clean-up.js';

export interface LogLine {
  readonly msg: string;
  readonly err?: { readonly message: string };
  readonly [field: string]: unknown;
}

export type LiveApp = WebApp & { readonly logs: LogLine[] };

/** Listens on a free loopback port until the test ends. Its grace period outlasts a test, so waiting for it fails one. */
export async function start(config: WebAppConfig): Promise<LiveApp> {
  const logs: LogLine[] = [];
  const app = await startWebApp({
    ...config,
    server: { port: 0, ...config.server },
    logging: { ...config.logging, stream: { write: (line) => logs.push(JSON.parse(line) as LogLine) } },
    shutdown: { signals: false, gracePeriod: 600_000, ...config.shutdown },
  });
  afterTest(() => app.close());
  return Object.assign(app, { logs });
}

export function routes(define: (router: RouterFunction) => RouterFunction): BeanSource {
  return bean(RouterFunction, { value: define(new RouterFunction()) });
}

/** An app with one servlet, named `site`, that has these routes. */
export function serve(
  define: (router: RouterFunction) => RouterFunction,
  config: Partial<WebAppConfig> = {},
): Promise<LiveApp> {
  return start({ servlets: [{ name: 'site', beans: [routes(define)] }], ...config });
}

/** Waits for a state that no event announces. Only the test's own time limit ends the wait. */
export async function until(condition: () => unknown): Promise<void> {
  while (!condition()) await sleep(2, undefined, { ref: false });
}

export async function textOf(url: string, init?: RequestInit): Promise<string> {
  return (await fetch(url, init)).text();
}
