import { once } from 'node:events';
import { type IncomingMessage, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { bean } from '@mvc/core';
import {
  type ConfigSource,
  createWebApp,
  HttpRequest,
  HttpRequestHandler,
  HttpResponse,
  type ServletDefinition,
  startWebApp,
  type WebAppConfig,
} from '@mvc/web';
import { afterTest } from '../clean-up.js';

/** Starts an app on a free port until the test ends. */
export async function serve(config: WebAppConfig) {
  const log: Record<string, unknown>[] = [];
  const app = await startWebApp({
    ...config,
    server: { ...config.server, port: 0 },
    logging: { ...config.logging, stream: { write: (line) => log.push(JSON.parse(line)) } },
    shutdown: { signals: false },
  });
  afterTest(() => app.close());
  return { app, log, ...clientOf(app.url) };
}

/** An app of one dispatcher. */
export function serveBeans(
  beans: ServletDefinition['beans'],
  options: Partial<ServletDefinition> = {},
  rest: Partial<WebAppConfig> = {},
) {
  return serve({ servlets: [{ name: 'web', beans, ...options }], ...rest });
}

/** Sends targets exactly as they are spelled, which `fetch` would not. */
export function clientOf(url: string) {
  const { hostname: host, port } = new URL(url);
  const send = async (line: string, headers: Record<string, string> = {}, body?: string) => {
    const [path, method = 'GET'] = line.split(' ').reverse();
    const [response] = (await once(
      request({ host, port, method, path, headers, agent: false }).end(body),
      'response',
    )) as [IncomingMessage];
    return { status: response.statusCode, headers: response.headers, text: await text(response) };
  };
  /** The body of a 200, or else the status. */
  const answer = async (...args: Parameters<typeof send>) => {
    const response = await send(...args);
    return response.status === 200 ? response.text : response.status;
  };
  return { send, answer };
}

export async function bootFailure(source: ConfigSource): Promise<string> {
  try {
    await (await createWebApp(source)).close();
  } catch (error) {
    return (error as Error).message;
  }
  throw new Error('The app started.');
}

/** A handler that answers with this text. */
export class Saying extends HttpRequestHandler {
  constructor(readonly words: string) {
    super();
  }

  handleRequest(_request: HttpRequest, response: HttpResponse) {
    response.send(this.words);
  }
}

export function saying(pattern: string, words: string) {
  return bean(pattern, { value: new Saying(words) });
}

/** A warning as it is printed. */
export function warning(code: string, message: string, fix: string): string {
  return `${code}  ${message}\n   Fix        ${fix}`;
}
