import { MvcError } from '@mvc/core';

/** Leaves UTF-8 to the server. A character that the charset lacks becomes `?`. */
export function encodeText(text: string, charset: string | undefined): string | Uint8Array {
  if (charset === undefined) return text;
  switch (charset.toLowerCase().replaceAll('-', '')) {
    case 'utf8':
      return text;
    case 'iso88591':
    case 'latin1':
      return Buffer.from(text.replace(/[\u0100-\u{10ffff}]/gu, '?'), 'latin1');
    case 'usascii':
      return Buffer.from(text.replace(/[\u0080-\u{10ffff}]/gu, '?'), 'latin1');
    case 'utf16le':
      return Buffer.from(text, 'utf16le');
    case 'utf16be':
      return Buffer.from(text, 'utf16le').swap16();
    case 'utf16':
      return Buffer.from(`\ufeff${text}`, 'utf16le').swap16();
    default:
      throw new MvcError('MVC_BAD_RESPONSE', `Text cannot be written in the charset ${charset}. Send bytes instead.`);
  }
}
