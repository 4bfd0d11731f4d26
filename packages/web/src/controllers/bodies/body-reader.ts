import { messageOf, MvcError, type ValueType } from '@mvc/core';
import { HttpMediaTypeNotSupportedException, HttpMessageNotReadableException } from '../../http/errors/exceptions.js';
import { MediaType } from '../../http/headers/media-type.js';
import { requireUncompressed } from '../../http/request/content-coding.js';
import type { HttpRequest } from '../../http/request/request.js';
import { isKnownCharset } from '../../http/text/known-charset.js';
import type { HttpMessageConverter } from './message-converter.js';
import { readsText } from './standard-converters.js';

export const OCTET_STREAM = MediaType.of('application/octet-stream');

/** Reads bodies into one type, with the converters that were found to serve it. */
export class BodyReader {
  readonly #type: ValueType;
  readonly #choices: readonly { readonly range: MediaType; readonly converter: HttpMessageConverter }[];

  constructor(converters: readonly HttpMessageConverter[], type: ValueType) {
    this.#type = type;
    this.#choices = converters
      .filter((converter) => converter.read && converter.canRead?.(type))
      .flatMap((converter) => converter.mediaTypes.map((text) => ({ range: MediaType.of(text), converter })));
  }

  get canRead(): boolean {
    return this.#choices.length > 0;
  }

  reads(type: MediaType): boolean {
    return this.#choices.some(({ range }) => range.includes(type));
  }

  /** Refuses an unsupported type before anything is read. A body of unknown length may yet be empty, and so is not refused. */
  checkContentType(request: HttpRequest): MediaType {
    const contentType = request.contentType ?? OCTET_STREAM;
    if (request.headers['content-length'] !== undefined) this.#converterFor(contentType, request);
    return contentType;
  }

  /** Gives `undefined` for an empty body. */
  async convert(body: Buffer, contentType: MediaType, request: HttpRequest): Promise<unknown> {
    if (body.length === 0) return undefined;
    const converter = this.#converterFor(contentType, request);
    // A converter of the app's may inflate the body by itself.
    if (request.headers['content-encoding'] !== undefined && readsText(converter)) requireUncompressed(request);
    try {
      return await converter.read?.(body, contentType, this.#type, request.limits);
    } catch (error) {
      requireUncompressed(request);
      if (error instanceof MvcError) throw error;
      throw new HttpMessageNotReadableException(`The body cannot be read: ${messageOf(error)}`, error);
    }
  }

  #converterFor(contentType: MediaType, request: HttpRequest): HttpMessageConverter {
    const { charset } = contentType;
    const choice = this.#choices.find(({ range }) => range.includes(contentType));
    if (choice && (charset === undefined || charset === 'utf-8' || isKnownCharset(charset))) return choice.converter;
    const detail = choice
      ? `The charset ${charset} is not supported.`
      : `A body of type ${contentType.essence} cannot be read.`;
    const supported = [...new Set(this.#choices.map(({ range }) => range.essence))];
    throw new HttpMediaTypeNotSupportedException(detail, supported, request.method);
  }
}
