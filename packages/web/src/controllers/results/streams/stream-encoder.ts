import { MediaType } from '../../../http/headers/media-type.js';
import type { HttpResponse } from '../../../http/response/response.js';
import { toJson } from '../../../http/text/to-json.js';
import type { BodyWriter } from '../../bodies/body-writer.js';
import { formatEvent } from './server-sent-event.js';

export const EVENT_STREAM = 'text/event-stream';
export const JSON_LINES = 'application/x-ndjson';

type Chunk = string | Uint8Array;

/** Turns the items of one stream into chunks. When the response has no content type, the first item decides it. */
export class StreamEncoder {
  readonly isEvents: boolean;
  readonly #response: HttpResponse;
  readonly #isJson: boolean;
  readonly #quotesText: boolean;
  #hasChunks = false;
  #hasElements = false;

  /** With `areValues`, a text among the items of JSON is a string, and not a piece of the JSON. */
  constructor(response: HttpResponse, areValues: boolean) {
    const { essence, subtype } = MediaType.parse(response.getHeader('content-type') ?? '') ?? {};
    this.#response = response;
    this.isEvents = essence === EVENT_STREAM;
    this.#isJson = subtype === 'json' || !!subtype?.endsWith('+json');
    this.#quotesText = areValues && (this.#isJson || essence === JSON_LINES);
  }

  /** Text or bytes, as they are. */
  raw(chunk: Chunk): Chunk {
    this.#hasChunks = true;
    this.#defaultTo(typeof chunk === 'string' ? 'text/plain; charset=utf-8' : 'application/octet-stream');
    return chunk;
  }

  /** What an emitter was sent. */
  converted(item: unknown, contentType: string | undefined, writer: BodyWriter): Chunk {
    if (this.isEvents) return formatEvent(item);
    const { converter, type } = writer.chooseFor(item, contentType ? MediaType.of(contentType) : undefined);
    return this.raw(converter.write?.(item, type) ?? '');
  }

  /** What an iterable gave. Objects are lines of JSON, or the elements of an array when the whole must be JSON. */
  item(item: unknown): Chunk {
    if (ArrayBuffer.isView(item)) return this.raw(item as Uint8Array);
    if (this.isEvents) return formatEvent(item);
    if (typeof item === 'string' && !this.#hasElements && !this.#quotesText) return this.raw(item);
    this.#defaultTo(JSON_LINES);
    const json = toJson(item ?? null);
    if (!this.#isJson) return `${json}\n`;
    const separator = this.#hasElements ? ',' : '[';
    this.#hasElements = true;
    return separator + json;
  }

  /** What must follow the last `item`. */
  get ending(): string | undefined {
    if (this.#hasElements) return ']';
    return this.#isJson && !this.#hasChunks ? '[]' : undefined;
  }

  #defaultTo(type: string): void {
    const response = this.#response;
    if (!response.hasBody && !response.getHeader('content-type')) response.header('content-type', type);
  }
}
