import { messageOf } from '@mvc/core';
import { decodeText } from '@mvc/core/internal';
import {
  HttpMediaTypeNotSupportedException,
  HttpMessageNotReadableException,
  LimitExceededException,
} from '../errors/exceptions.js';

/** Request parameters, each with all its values. */
export type Parameters = Map<string, string[]>;

/** Adds the pairs of a query or a form. Unlike `URLSearchParams`, it refuses bytes that it would have to guess at. */
export function parseUrlEncoded(text: string, into: Parameters, maxCount: number, charset = 'utf-8'): Parameters {
  let count = 0;
  if (into.size > 0) for (const values of into.values()) count += values.length;
  for (let start = 0, end: number; start < text.length; start = end + 1) {
    end = text.indexOf('&', start);
    if (end === -1) end = text.length;
    if (end === start) continue;
    if (++count > maxCount) throw tooManyParameters(maxCount);
    const pair = text.slice(start, end);
    const equals = pair.indexOf('=');
    const name = unescape(equals === -1 ? pair : pair.slice(0, equals), charset);
    addParameter(into, name, equals === -1 ? '' : unescape(pair.slice(equals + 1), charset));
  }
  return into;
}

/** Reads a form's bytes, whose escapes are in the charset of the whole unless that is UTF-16. */
export function parseForm(body: Buffer, into: Parameters, maxCount: number, charset: string | undefined): Parameters {
  // An editor or a shell adds line breaks and spaces to a saved body. Those that belong to a value are escaped.
  const text = readText(body, charset).trim();
  return parseUrlEncoded(text, into, maxCount, !charset || /^utf-?(8|16)/i.test(charset) ? 'utf-8' : charset);
}

export function tooManyParameters(limit: number): LimitExceededException {
  return new LimitExceededException(400, 'The number of parameters', 'limits.parameterCount', limit);
}

export function addParameter(parameters: Parameters, name: string, value: string): void {
  const values = parameters.get(name);
  if (values) values.push(value);
  else parameters.set(name, [value]);
}

/** Decodes a body by its byte-order mark, else by its charset, else as UTF-8. */
export function readText(bytes: Uint8Array, charset: string | undefined): string {
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) {
    throw new HttpMediaTypeNotSupportedException('The body is compressed with gzip. Send it uncompressed.');
  }
  try {
    return decodeText(bytes, charset);
  } catch (error) {
    throw new HttpMessageNotReadableException(`The text cannot be decoded. ${messageOf(error)}`, error);
  }
}

function unescape(text: string, charset: string): string {
  const spaced = text.includes('+') ? text.replaceAll('+', ' ') : text;
  if (!spaced.includes('%')) return spaced;
  try {
    if (charset === 'utf-8') return decodeURIComponent(spaced);
    const bytes = spaced.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
    return /[^\0-\x7f]/.test(spaced)
      ? spaced.replace(/(?:%[\da-f]{2})+/gi, (run) => unescape(run, charset))
      : decodeText(Buffer.from(bytes, 'latin1'), charset);
  } catch (cause) {
    throw new HttpMessageNotReadableException(
      `A parameter has a %-escape that is not valid ${charset.toUpperCase()}.`,
      cause,
    );
  }
}
