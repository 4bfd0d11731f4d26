import { headerList } from '../headers/headers.js';
import { parseHttpDate } from '../headers/http-date.js';
import type { HttpRequest } from '../request/request.js';

/** The bytes from `start` up to, but without, `end`. */
export interface ByteRange {
  readonly start: number;
  readonly end: number;
}

/** The part of a response that a range changes. */
interface RangeResponse {
  readonly statusCode: number;
  status(code: number): unknown;
  header(name: string, value: string | number): unknown;
  getHeader(name: string): string | undefined;
  removeHeader(name: string): unknown;
}

const MAX_RANGES = 100;
const RANGE = /^(\d*)-(\d*)$/;

/**
 * Answers `Range` for a body of this size, as RFC 9110 says: it sets 206 or 416 and their headers, and gives
 * the part to send. Gives `undefined` when the whole is to be sent.
 */
export function applyRange(request: HttpRequest, response: RangeResponse, size: number): ByteRange | undefined {
  if (!takesRanges(request, response)) return undefined;
  response.header('accept-ranges', 'bytes');
  const { range, 'if-range': ifRange } = request.headers;
  // No range can be written for an empty body.
  if (request.method !== 'GET' || range === undefined || size === 0) return undefined;
  if (ifRange !== undefined && !isUnchanged(String(ifRange), response)) return undefined;

  const parts = satisfiable(range, size);
  // A server may ignore `Range`, and we do rather than send `multipart/byteranges`.
  if (!parts || parts.length > 1) return undefined;
  const [part] = parts;
  response.status(part ? 206 : 416);
  response.header('content-range', `bytes ${part ? `${part.start}-${part.end - 1}` : '*'}/${size}`);
  response.header('content-length', part ? part.end - part.start : 0);
  if (!part) for (const name of ['cache-control', 'content-type', 'content-encoding']) response.removeHeader(name);
  return part ?? { start: 0, end: 0 };
}

export function takesRanges({ method, dispatcherType }: HttpRequest, response: RangeResponse): boolean {
  return (
    (method === 'GET' || method === 'HEAD') &&
    (dispatcherType === 'REQUEST' || dispatcherType === 'FORWARD') &&
    response.statusCode === 200 &&
    response.getHeader('content-range') === undefined &&
    response.getHeader('accept-ranges') !== 'none'
  );
}

/** Only a strong tag, or the very date, vouches for the bytes that the client has. */
function isUnchanged(ifRange: string, response: RangeResponse): boolean {
  if (ifRange.includes('"')) return !ifRange.startsWith('W/') && ifRange === response.getHeader('etag');
  return parseHttpDate(ifRange) === parseHttpDate(response.getHeader('last-modified'));
}

/** The ranges that lie in the body, with those that touch joined. Undefined for a malformed header or another unit. */
function satisfiable(header: string, size: number): ByteRange[] | undefined {
  const texts = /^bytes=/i.test(header) ? headerList(header.slice('bytes='.length)).filter(Boolean) : [];
  const ranges = texts.slice(0, MAX_RANGES).flatMap((text) => parseRange(text, size) ?? []);
  if (ranges.length === 0 || ranges.length < texts.length) return undefined;

  const joined: ByteRange[] = [];
  for (const range of ranges.filter(({ start }) => start < size).sort((left, right) => left.start - right.start)) {
    const last = joined.at(-1);
    if (last && range.start <= last.end) joined[joined.length - 1] = { ...last, end: Math.max(last.end, range.end) };
    else joined.push(range);
  }
  return joined;
}

function parseRange(text: string, size: number): ByteRange | undefined {
  const [, first, last] = RANGE.exec(text) ?? [];
  if (!first) return last ? { start: Math.max(0, size - Number(last)), end: size } : undefined;
  if (last && Number(last) < Number(first)) return undefined;
  return { start: Number(first), end: last ? Math.min(size, Number(last) + 1) : size };
}
