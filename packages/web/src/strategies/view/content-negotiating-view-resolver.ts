import type { ApplicationContext, Awaitable } from '@mvc/core';
import { HttpMediaTypeNotAcceptableException } from '../../http/errors/exceptions.js';
import type { AcceptedTypes } from '../../http/headers/content-negotiation.js';
import { MediaType } from '../../http/headers/media-type.js';
import type { HttpRequest } from '../../http/request/request.js';
import { exchangeOf } from '../../servlet/servlet-exchange.js';
import { dispatchOf, servletSettingsOf } from '../dispatch-state.js';
import { WITH_INTERNAL } from '../with-internal.js';
import { InternalResourceView } from './internal-resource-view.js';
import { type View, ViewResolver } from './view.js';

/** Where a {@link ContentNegotiatingViewResolver} finds its candidates. */
export interface ContentNegotiatingOptions {
  /** The resolvers that are asked for candidate views. Default: the other `ViewResolver` beans. */
  readonly viewResolvers?: readonly ViewResolver[];
  /** Candidates for every name, such as a `JsonView`. */
  readonly defaultViews?: readonly View[];
  /** Answers 406 when no candidate fits, instead of letting the next resolver try. Default false. */
  readonly useNotAcceptableStatusCode?: boolean;
  /** Its place among the view resolvers, lowest first. By default it is asked first. */
  readonly order?: number;
}

/** Asks other resolvers for a name, and picks the view whose content type the client likes best. */
export class ContentNegotiatingViewResolver extends ViewResolver {
  /** Its place among the view resolvers, lowest first. */
  order: number;
  readonly #options: ContentNegotiatingOptions;
  #context: ApplicationContext | undefined;
  #resolvers: readonly ViewResolver[] | undefined;

  constructor(options: ContentNegotiatingOptions = {}) {
    super();
    this.#options = options;
    this.#resolvers = options.viewResolvers;
    this.order = options.order ?? Number.MIN_SAFE_INTEGER;
  }

  async setApplicationContext(context: ApplicationContext): Promise<void> {
    this.#context = context;
    // Resolvers that were handed in need not be beans.
    for (const resolver of this.#options.viewResolvers ?? []) {
      await (resolver as Partial<ContentNegotiatingViewResolver>).setApplicationContext?.(context);
    }
  }

  resolveViewName(name: string, locale: string, request?: HttpRequest): Awaitable<View | undefined> {
    return request && this.#negotiate(name, locale, request);
  }

  async #negotiate(name: string, locale: string, request: HttpRequest): Promise<View | undefined> {
    this.#resolvers ??=
      this.#context?.getOrderedBeans(ViewResolver, WITH_INTERNAL).filter((other) => other !== this) ?? [];
    const candidates: View[] = [];
    for (const resolver of this.#resolvers) {
      const view = await resolver.resolveViewName(name, locale, request);
      if (view) candidates.push(view);
    }
    candidates.push(...(this.#options.defaultViews ?? []));
    return candidates.find((view) => view.isRedirect) ?? this.#choose(candidates, request);
  }

  #choose(candidates: readonly View[], request: HttpRequest): View | undefined {
    exchangeOf(request).response.vary('Accept');
    const accepted = acceptedBy(request);
    const producible = dispatchOf(request)?.producibleTypes ?? [];
    let best: View | undefined;
    let bestRank = Infinity;
    for (const view of candidates) {
      // What a forward will write is unknown, and is most often a page.
      const type = MediaType.parse(view.contentType ?? (view instanceof InternalResourceView ? 'text/html' : ''));
      if (!type || (producible.length > 0 && !producible.some((declared) => declared.isCompatibleWith(type)))) continue;
      const rank = accepted?.rankOf(type) ?? -1;
      if (rank !== -1 && rank < bestRank) {
        best = view;
        bestRank = rank;
      }
    }
    if (best || !this.#options.useNotAcceptableStatusCode) return best;
    const types = new Set(candidates.flatMap((view) => MediaType.parse(view.contentType ?? '')?.essence ?? []));
    return { render: (_, __, response) => response.fail(new HttpMediaTypeNotAcceptableException([...types])) };
  }
}

/** Gives `undefined` when the request names a format that is not known. */
function acceptedBy(request: HttpRequest): AcceptedTypes | undefined {
  try {
    return servletSettingsOf(request).negotiation.accepted(request);
  } catch (error) {
    if (error instanceof HttpMediaTypeNotAcceptableException) return undefined;
    throw error;
  }
}
