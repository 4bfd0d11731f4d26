import { type AbstractClass, MvcError } from '@mvc/core';
import { classOf, lineage } from '@mvc/core/internal';
import type { HttpRequest } from '../../http/request/request.js';
import { type HttpResponse, isResponseStatus } from '../../http/response/response.js';
import { ModelAndView } from '../view/model-and-view.js';
import { HandlerExceptionResolver } from './contracts.js';

/** Which view a {@link SimpleMappingExceptionResolver} shows for which error. */
export interface ExceptionMappingOptions {
  /** View names by error class, as pairs or a `Map`. The class nearest to the error's own wins. */
  readonly exceptionMappings?: Iterable<readonly [AbstractClass, string]>;
  /** Errors of exactly these classes are left to the next resolver. */
  readonly excludedExceptions?: readonly AbstractClass[];
  /** The view for an error that no class matches. Without it, such an error is left to the next resolver. */
  readonly defaultErrorView?: string;
  /** The status for each view name. */
  readonly statusCodes?: Readonly<Record<string, number>>;
  /** The status for every other view. Without it the status is left alone, which usually means 200. */
  readonly defaultStatusCode?: number;
  /** The error's name in the model, or `false` to leave it out. Default `exception`. */
  readonly exceptionAttribute?: string | false;
  /**
   * Its place among the exception resolvers, lowest first. By default it is asked after the standard ones, whose order
   * is 0.
   */
  readonly order?: number;
}

/** Renders a view for each class of error. */
export class SimpleMappingExceptionResolver extends HandlerExceptionResolver {
  /** Its place among the exception resolvers, lowest first. */
  readonly order: number | undefined;
  readonly #options: ExceptionMappingOptions;
  /** Subclasses before their superclasses. */
  readonly #views: readonly (readonly [AbstractClass, string])[];
  readonly #statuses: ReadonlyMap<string, number>;

  constructor(options: ExceptionMappingOptions = {}) {
    super();
    const { exceptionMappings = [], statusCodes = {}, defaultStatusCode = 200 } = options;
    const views = Symbol.iterator in exceptionMappings ? [...exceptionMappings] : undefined;
    if (!views?.every((pair) => typeof pair[0] === 'function' && typeof pair[1] === 'string')) {
      throw new MvcError(
        'MVC_BAD_SETTING',
        "exceptionMappings takes pairs of a class and a view: [[RangeError, 'errors/range']].",
      );
    }
    for (const status of [defaultStatusCode, ...Object.values(statusCodes)]) {
      if (!isResponseStatus(status)) {
        throw new MvcError('MVC_BAD_SETTING', `${status} is not a status that a response can have.`);
      }
    }
    this.order = options.order;
    this.#options = options;
    this.#views = views.sort(([left], [right]) => lineage(right).length - lineage(left).length);
    this.#statuses = new Map(Object.entries(statusCodes));
  }

  resolveException(
    _request: HttpRequest,
    _response: HttpResponse,
    _handler: unknown,
    error: unknown,
  ): ModelAndView | undefined {
    const { excludedExceptions, defaultErrorView, defaultStatusCode, exceptionAttribute = 'exception' } = this.#options;
    if (excludedExceptions?.some((type) => type === classOf(error))) return undefined;

    const view = this.#views.find(([type]) => Object(error) instanceof type)?.[1] ?? defaultErrorView;
    if (view === undefined) return undefined;
    const model = exceptionAttribute === false ? {} : { [exceptionAttribute]: error };
    return new ModelAndView(view, model, this.#statuses.get(view) ?? defaultStatusCode);
  }
}
