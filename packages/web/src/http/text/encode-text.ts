import { MvcError } from '@mvc/core';
import type Iconv from 'iconv-lite';
import { loadIconv } from '#libraries';
import { MediaType } from '../headers/media-type.js';

/** Encodes the texts of one body, in order. A character that the charset lacks becomes `?`. */
export type TextEncoding = (text: string) => Uint8Array;

const ASTRAL = /[\u{10000}-\u{10ffff}]/gu;

/** The encoding for the charset of a `Content-Type`. Gives `undefined` for UTF-8, which is left to the server. */
export function encodingFor(contentType: string | undefined): TextEncoding | undefined {
  if (contentType === undefined || contentType.endsWith('charset=utf-8')) return undefined;
  const charset = MediaType.parse(contentType)?.charset;
  if (charset === undefined || isUtf8(charset)) return undefined;
  if (!canEncode(charset)) {
    throw new MvcError('MVC_BAD_RESPONSE', `Text cannot be written in the charset ${charset}. Send bytes instead.`);
  }
  // As in Java, plain UTF-16 is big-endian, with a byte-order mark.
  const encoder = /^utf-?16$/.test(charset)
    ? loadIconv().getEncoder('utf-16be', { addBOM: true })
    : loadIconv().getEncoder(charset as Iconv.Encoding);
  // A charset of single bytes would write one `?` for each half of a surrogate pair.
  const splitsPairs = loadIconv().encode('\u{10000}', charset).toString('latin1') === '??';
  return (text) => encoder.write(splitsPairs ? text.replace(ASTRAL, '?') : text);
}

export function canEncode(charset: string): boolean {
  // The library also knows Node's encodings of bytes as text.
  return isUtf8(charset) || (!['base64', 'hex'].includes(charset) && loadIconv().encodingExists(charset));
}

function isUtf8(charset: string): boolean {
  return charset === 'utf-8' || charset === 'utf8';
}
