import { MvcError } from '@mvc/core';
import { nameOf } from '../dispatcher/debug-log.js';
import type { BindingResult, FieldError, ObjectError } from '../strategies/view/binding-result.js';
import type { Answer } from './exchange.js';
import type { Recording } from './recording.js';

/** A response, with what the app did to make it. */
export class TestResponse {
  readonly status: number;
  /** The headers by lower-case name. Repeated headers are joined with commas. */
  readonly headers: Readonly<Record<string, string | undefined>>;
  /** The body as bytes. See also `text` and `json()`. */
  readonly body: Buffer;
  /** The body, read as UTF-8. */
  readonly text: string;
  /** The path and query that were asked for, which after redirects are the last ones. */
  readonly url: string;
  /** The redirects that were followed to get here, in order. */
  readonly redirects: readonly TestResponse[];
  /** What the mapping found: a `HandlerMethod` for a controller. */
  readonly handler: unknown;
  /** `BookPages.show` for a controller's method, or else the handler's class. */
  readonly handlerName: string | undefined;
  /** The view name that the handler or an exception resolver returned, such as `books/show` or `redirect:/books`. */
  readonly viewName: string | undefined;
  /** The model that the view got. It is empty when no view was rendered. */
  readonly model: Readonly<Record<string, unknown>>;
  /** One for each form, and for each body that was validated or found invalid. */
  readonly bindingResults: readonly BindingResult[];
  /** The flash attributes that this request left for the next. */
  readonly flash: Readonly<Record<string, unknown>>;
  /** The first thing that was thrown, whether or not it was then resolved. */
  readonly error: unknown;

  /** @internal */
  constructor(
    url: string,
    { status, headers, body }: Answer,
    recording: Recording | undefined,
    redirects: readonly TestResponse[],
  ) {
    this.status = status;
    this.headers = Object.fromEntries(
      Object.entries(headers).map(([name, value]) => [name, [value].flat().join(', ')]),
    );
    this.body = body;
    this.text = body.toString();
    this.url = url;
    this.redirects = redirects;
    this.handler = recording?.handler;
    this.handlerName = this.handler === undefined ? undefined : nameOf(this.handler);
    this.viewName = recording?.modelAndView?.viewName;
    this.model = Object.fromEntries(Object.entries(recording?.modelAndView?.model ?? {}));
    this.bindingResults = recording?.bindingResults ?? [];
    this.flash = recording?.flash ?? {};
    this.error = recording?.error;
  }

  /** The errors of single fields, from all the binding results. */
  get fieldErrors(): FieldError[] {
    return this.bindingResults.flatMap((result) => result.fieldErrors);
  }

  /** The errors of whole forms, from all the binding results. */
  get globalErrors(): ObjectError[] {
    return this.bindingResults.flatMap((result) => result.globalErrors);
  }

  /** Parses the body as JSON, and throws if it is not JSON. The type `T` is not checked. */
  json<T = unknown>(): T {
    try {
      return JSON.parse(this.text) as T;
    } catch (cause) {
      const start = JSON.stringify(this.text.slice(0, 200));
      throw new MvcError('MVC_NOT_JSON', `The ${this.status} response to ${this.url} is not JSON: ${start}`, { cause });
    }
  }
}
