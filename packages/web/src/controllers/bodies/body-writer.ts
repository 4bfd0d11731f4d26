import { MvcError } from '@mvc/core';
import { ErrorResponseException, HttpMediaTypeNotAcceptableException } from '../../http/errors/exceptions.js';
import { ProblemDetail } from '../../http/errors/problem-detail.js';
import type { AcceptedTypes } from '../../http/headers/content-negotiation.js';
import { MediaType } from '../../http/headers/media-type.js';
import type { HttpRequest } from '../../http/request/request.js';
import type { HttpResponse } from '../../http/response/response.js';
import { dispatchOf, servletSettingsOf } from '../../strategies/dispatch-state.js';
import type { HttpMessageConverter } from './message-converter.js';

/** A converter and the type that it is to write. */
export interface Representation {
  readonly converter: HttpMessageConverter;
  readonly type: MediaType;
  /** The `Content-Type` when the converter gives text. Undefined leaves the header as it is. */
  readonly textHeader: string | undefined;
}

/**
 * How far the client's `Accept` counts. An error is better told in a type that the client did not ask for
 * than not at all, and `response.send` does not ask.
 */
export type Negotiation = 'strict' | 'lenient' | 'none';

interface Writer {
  readonly converter: HttpMessageConverter;
  readonly ranges: readonly MediaType[];
}

const MAX_CONVERTERS = 30;
const UNDECLARED: readonly MediaType[] = [];
const JSON_TYPE = MediaType.of('application/json');
const PROBLEM_JSON = MediaType.of('application/problem+json');
/** Types that a browser would run scripts from. */
const ACTIVE = /html|xml|script|xsl|^multipart\//;

/** Chooses how a value is written. A choice is remembered for as long as its `Accept` header is. */
export class BodyWriter {
  readonly #writers: readonly Writer[];
  readonly #choices = new WeakMap<readonly MediaType[], WeakMap<AcceptedTypes, Representation[]>>();

  constructor(converters: readonly HttpMessageConverter[]) {
    this.#writers = converters
      .filter((converter) => converter.write)
      .map((converter) => ({ converter, ranges: converter.mediaTypes.map((text) => MediaType.of(text)) }));
    if (this.#writers.length > MAX_CONVERTERS) {
      throw new MvcError('MVC_BAD_CONFIGURATION', `There are more than ${MAX_CONVERTERS} message converters.`);
    }
  }

  /** A `Content-Type` that is set already wins, then the mapping's `produces`, then what the converters offer. */
  choose(value: unknown, request: HttpRequest, response: HttpResponse, negotiation: Negotiation): Representation {
    const preset = response.getHeader('content-type');
    if (preset) {
      return negotiation === 'none'
        ? this.#chooseOrJson(value, MediaType.of(preset))
        : this.chooseFor(value, MediaType.of(preset));
    }
    if (value instanceof ProblemDetail) return this.chooseFor(value, PROBLEM_JSON);
    try {
      if (negotiation !== 'none') return this.#negotiate(value, request);
    } catch (error) {
      if (negotiation === 'strict' || !(error instanceof ErrorResponseException)) throw error;
    }
    // Text and bytes can be written as any type, but are not JSON for that.
    const writesJson = this.#writerFor(value, JSON_TYPE)?.ranges.every(({ type }) => type !== '*');
    return this.chooseFor(value, writesJson ? JSON_TYPE : undefined);
  }

  /** With no type, the first converter that can write the value chooses. */
  chooseFor(value: unknown, type: MediaType | undefined): Representation {
    const writer = this.#writerFor(value, type);
    const chosen = type ?? writer?.ranges[0];
    if (!writer || !chosen) throw unwritable(type);
    return representation(writer.converter, chosen);
  }

  send(value: unknown, { converter, type, textHeader }: Representation, response: HttpResponse): void {
    const body = converter.write?.(value, type);
    if (typeof body === 'string') response.sendAs(textHeader, body);
    else response.sendAs(type.toString(), body);
  }

  #negotiate(value: unknown, request: HttpRequest): Representation {
    const declared = dispatchOf(request)?.producibleTypes ?? UNDECLARED;
    const accepted = servletSettingsOf(request).negotiation.accepted(request);
    const able = this.#ableFor(value);
    let byAccept = this.#choices.get(declared);
    if (!byAccept) this.#choices.set(declared, (byAccept = new WeakMap()));
    let byAbility = byAccept.get(accepted);
    if (!byAbility) byAccept.set(accepted, (byAbility = []));
    return (byAbility[able] ??= negotiate(selected(this.#writers, able), declared, accepted));
  }

  /** `response.send` writes data as JSON under any type that no converter knows. */
  #chooseOrJson(value: unknown, type: MediaType): Representation {
    const writer = this.#writerFor(value, type) ?? this.#writerFor(value, JSON_TYPE);
    if (!writer) throw unwritable(type);
    return { converter: writer.converter, type, textHeader: undefined };
  }

  #writerFor(value: unknown, type: MediaType | undefined): Writer | undefined {
    return this.#writers.find(({ converter, ranges }) => {
      return converter.canWrite?.(value) && (!type || ranges.some((range) => range.includes(type)));
    });
  }

  /** One bit for each writer that can write the value. */
  #ableFor(value: unknown): number {
    let able = 0;
    for (let index = 0; index < this.#writers.length; index++) {
      if (this.#writers[index]?.converter.canWrite?.(value)) able |= 1 << index;
    }
    return able;
  }
}

function selected(writers: readonly Writer[], bits: number): Writer[] {
  return writers.filter((_, index) => bits & (1 << index));
}

function negotiate(
  writers: readonly Writer[],
  declared: readonly MediaType[],
  accepted: AcceptedTypes,
): Representation {
  const offered = declared.length > 0 ? declared : writers.flatMap(({ ranges }) => ranges);
  const type =
    bestOffer(offered, accepted) ??
    writers.flatMap(({ ranges }) => ranges).find((own) => isFallback(own, declared, accepted));
  if (!type) throw new HttpMediaTypeNotAcceptableException([...new Set(offered.map(({ essence }) => essence))]);
  const writer = writers.find(({ ranges }) => ranges.some((range) => range.includes(type)));
  if (!writer) throw unwritable(type);
  // Echoed text must not become a page merely because a browser asked for one.
  const isVouchedFor = declared.length > 0 || writer.ranges.some((range) => range.type !== '*' && range.includes(type));
  const isForPage = ACTIVE.test(type.essence) && accepted.wanted.some(({ subtype }) => subtype.includes('html'));
  return representation(writer.converter, isVouchedFor || !isForPage ? type : (writer.ranges[0] ?? type));
}

/** An offered range stands for the types inside it that the client names. Among equals, the first offer wins. */
function bestOffer(offered: readonly MediaType[], accepted: AcceptedTypes): MediaType | undefined {
  const named = accepted.wanted.filter(({ isConcrete }) => isConcrete);
  return accepted.best(
    offered.flatMap((offer) => (offer.isConcrete ? [offer] : named.filter((type) => offer.includes(type)).map(bare))),
  );
}

/** When both sides name only ranges, a converter's own type that lies in both will do. */
function isFallback(own: MediaType, declared: readonly MediaType[], accepted: AcceptedTypes): boolean {
  return own.isConcrete && accepted.rankOf(own) >= 0 && declared.some((range) => range.includes(own));
}

/** A client's parameters, its charset among them, are not echoed. */
function bare(type: MediaType): MediaType {
  return MediaType.of(type.essence);
}

function representation(converter: HttpMessageConverter, type: MediaType): Representation {
  return { converter, type, textHeader: type.charset ? type.toString() : `${type.toString()}; charset=utf-8` };
}

function unwritable(type: MediaType | undefined): MvcError {
  return new MvcError(
    'MVC_NO_CONVERTER',
    `No message converter can write this value${type ? ` as ${type.essence}` : ''}.`,
  );
}
