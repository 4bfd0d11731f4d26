import { toJson } from '../../../http/text/to-json.js';

/** The fields of one server-sent event. */
export interface SseFields {
  /** The content of the event. Anything other than a string is sent as JSON. */
  readonly data?: unknown;
  /** The name that the client listens for. Without one, a browser delivers the event as `message`. */
  readonly event?: string;
  /** The event's id. A browser that reconnects sends the last one back in `Last-Event-ID`. */
  readonly id?: string | number;
  /** Milliseconds that the client should wait before it reconnects. */
  readonly retry?: number;
  /** Text that clients ignore. It can keep an idle connection open. */
  readonly comment?: string;
}

/** An event with more than data: `new SseEvent({ event: 'tick', id: 7, data })`. */
export class SseEvent {
  constructor(readonly fields: SseFields) {}
}

const LINE_BREAK = /\r\n|[\r\n]/;

/** A line break can start no field of its own: it continues data and comments, and is a space elsewhere. */
export function formatEvent(item: unknown): string {
  const { id, event, retry, comment, data } = item instanceof SseEvent ? item.fields : ({ data: item } as SseFields);
  const lines = (name: string, text: string | undefined): string[] =>
    text?.split(LINE_BREAK).map((line) => `${name}: ${line}\n`) ?? [];
  const single = (value: string | number | undefined): string | undefined =>
    value?.toString().replace(/[\r\n\0]+/g, ' ');
  const text = data === undefined || typeof data === 'string' ? data : toJson(data);
  const fields = [
    lines('id', single(id)),
    lines('event', single(event)),
    lines('retry', single(retry)),
    lines('', comment),
    lines('data', text),
  ];
  return `${fields.flat().join('')}\n`;
}
