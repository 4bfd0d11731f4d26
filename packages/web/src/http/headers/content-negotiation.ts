import { BoundedCache } from '../memory/bounded-cache.js';
import { HttpMediaTypeNotAcceptableException, LimitExceededException } from '../errors/exceptions.js';
import { bySpecificity, MediaType, splitOutsideQuotes } from './media-type.js';
import type { HttpRequest } from '../request/request.js';

/** Other ways than the `Accept` header to choose the type of a response. */
export interface ContentNegotiationOptions {
  /** A request parameter that wins over `Accept`, such as `format` for `?format=json`. Default: none. */
  readonly parameter?: string;
  /** The media type for each value of that parameter: `{ csv: 'text/csv' }`. `json` is always known. */
  readonly mediaTypes?: Readonly<Record<string, string>>;
  /** The media type to answer with when the client sends no `Accept`, or accepts anything. Default: none. */
  readonly defaultType?: string;
}

/** What a client accepts. The same header gives the same object, so results can be cached by it. */
export class AcceptedTypes {
  /** Best first, without those of quality 0. */
  readonly wanted: readonly MediaType[];
  readonly #all: readonly MediaType[];

  constructor(types: readonly MediaType[]) {
    this.#all = types.toSorted(bySpecificity);
    this.wanted = this.#all.filter(({ quality }) => quality > 0).sort((left, right) => right.quality - left.quality);
  }

  /** The place in `wanted` of the most specific range that covers `type`, or -1 when it is not acceptable. */
  rankOf(type: MediaType): number {
    const covers = (range: MediaType): boolean =>
      type.isConcrete ? range.includes(type) : range.quality > 0 && range.isCompatibleWith(type);
    const closest = this.#all.find(covers);
    // `text/plain; format=fixed` speaks for plain text only when `text/plain` itself is not listed.
    const decisive =
      this.#all.find((range) => range.essence === closest?.essence && covers(range) && hasParametersOf(range, type)) ??
      closest;
    return decisive ? this.wanted.indexOf(decisive) : -1;
  }

  /** The one that the client likes most, or the first of several that it likes equally. */
  best(types: readonly MediaType[]): MediaType | undefined {
    const ranks = types.map((type) => this.rankOf(type));
    return types[ranks.indexOf(Math.min(...ranks.filter((rank) => rank >= 0)))];
  }
}

function hasParametersOf(range: MediaType, type: MediaType): boolean {
  return [...range.parameters].every(([name, value]) => type.parameters.get(name) === value);
}

const ANYTHING = new AcceptedTypes([MediaType.of('*/*')]);

/** Tells which media types a request asks for. */
export class ContentNegotiation {
  readonly #options: ContentNegotiationOptions;
  readonly #known = new BoundedCache<string, AcceptedTypes>(128);

  constructor(options: ContentNegotiationOptions = {}) {
    this.#options = { ...options, mediaTypes: { json: 'application/json', ...options.mediaTypes } };
    for (const type of [...Object.values(options.mediaTypes ?? {}), options.defaultType ?? '*/*']) MediaType.of(type);
  }

  accepted(request: HttpRequest): AcceptedTypes {
    const header = this.#fromParameter(request) ?? request.headers.accept;
    const text = !header || header === '*/*' ? this.#options.defaultType : header;
    if (text === undefined) return ANYTHING;
    return this.#known.get(text, (own) => parseAccept(own, request.limits.acceptEntries));
  }

  #fromParameter(request: HttpRequest): string | undefined {
    const { parameter, mediaTypes = {} } = this.#options;
    const key = parameter && request.hasParameter(parameter) && request.parameter(parameter)?.toLowerCase();
    if (!key) return undefined;
    if (!Object.hasOwn(mediaTypes, key)) throw new HttpMediaTypeNotAcceptableException(Object.values(mediaTypes));
    return mediaTypes[key];
  }
}

export function parseAccept(header: string, maxEntries: number): AcceptedTypes {
  const entries = splitOutsideQuotes(header, ',').filter(Boolean);
  if (entries.length > maxEntries) {
    throw new LimitExceededException(400, 'The Accept header', 'limits.acceptEntries', maxEntries);
  }
  return entries.length === 0 ? ANYTHING : new AcceptedTypes(entries.flatMap((entry) => MediaType.parse(entry) ?? []));
}
