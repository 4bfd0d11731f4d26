import type { Logger } from '@mvc/core';
import { ErrorResponseException } from '../http/errors/exceptions.js';
import type { HttpRequest } from '../http/request/request.js';
import type { HttpResponse } from '../http/response/response.js';
import type { HttpServlet } from './http-servlet.js';
import type { UrlPattern } from './url-pattern.js';

/** A servlet with its mappings. It starts the servlet once, however many requests ask at the same time. */
export class ServletHolder {
  #starting: Promise<void> | undefined;
  #isStarted = false;

  constructor(
    readonly servlet: HttpServlet,
    readonly patterns: readonly UrlPattern[],
    readonly logger: Logger,
    /** A dispatcher has none here, since it guards each handler. */
    private readonly guardedService?: HttpServlet['service'],
  ) {}

  get isStarted(): boolean {
    return this.#isStarted;
  }

  start(): Promise<void> {
    return (this.#starting ??= this.#init().catch((error: unknown) => {
      this.#starting = undefined;
      throw error;
    }));
  }

  async service(request: HttpRequest, response: HttpResponse): Promise<void> {
    try {
      if (!this.#isStarted) await this.start();
    } catch (cause) {
      const problem = { detail: 'This part of the application could not start.' };
      throw new ErrorResponseException(503, { code: 'MVC_SERVLET_UNAVAILABLE', problem, cause });
    }
    await (this.guardedService ? this.guardedService(request, response) : this.servlet.service(request, response));
  }

  async stop(): Promise<void> {
    await this.#starting?.catch(() => {});
    try {
      if (this.#isStarted) await this.servlet.destroy();
    } catch (err) {
      this.logger.warn({ err }, `Destroying the servlet "${this.servlet.servletName}" failed`);
    }
  }

  async #init(): Promise<void> {
    await this.servlet.init();
    this.#isStarted = true;
  }
}
