import { isUtf8 } from 'node:buffer';
import { MvcError } from '../errors/mvc-error.js';

const utf8 = new TextDecoder('utf-8', { fatal: true });

/**
 * Decodes text however it was saved. A byte-order mark wins over `charset`; with neither, UTF-16
 * is recognised by its zero bytes and anything else must be UTF-8. Bad bytes are never replaced.
 */
export function decodeText(bytes: Uint8Array, charset?: string): string {
  const marked = markedEncoding(bytes);
  const encoding = marked ?? charset ?? unmarkedEncoding(bytes);
  // Quicker than a TextDecoder, and as strict when it has had to replace nothing.
  const quick = encoding === 'utf-8' && !marked && Buffer.isBuffer(bytes) ? bytes.toString() : '\uFFFD';
  if (!quick.includes('\uFFFD')) return quick;
  try {
    if (encoding === 'utf-8') return utf8.decode(bytes);
    const decoder = new TextDecoder(encoding === 'utf-16' ? unmarkedUtf16(bytes) : encoding, { fatal: true });
    // Unless it is streaming, Node 20 reads windows-1252 as Latin-1, and loses the euro sign and curly quotes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch (cause) {
    const lenient = new TextDecoder().decode(bytes);
    const where =
      encoding === 'utf-8' ? ` on line ${lenient.slice(0, lenient.indexOf('\uFFFD')).split('\n').length}` : '';
    throw new MvcError(
      'MVC_BAD_ENCODING',
      `The text is not valid ${encoding.toUpperCase()}${where}. Encode it as UTF-8.`,
      {
        cause,
      },
    );
  }
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8';
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return bytes[2] === 0 && bytes[3] === 0 ? 'utf-32' : 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  return undefined;
}

function unmarkedEncoding(bytes: Uint8Array): string {
  const alternating = bytes.length % 2 === 0 && (bytes[0] === 0) !== (bytes[1] === 0);
  return alternating ? unmarkedUtf16(bytes) : 'utf-8';
}

function unmarkedUtf16(bytes: Uint8Array): string {
  return bytes[0] !== 0 && bytes[1] === 0 ? 'utf-16le' : 'utf-16be';
}

/**
 * Whether text is in Java's old encoding of `.properties` files, or in Windows' superset of it. Latin-1 may look like UTF-8
 * here and there by chance. A text in which at least half does, or that has a mark, is damaged UTF-8 instead.
 */
export function isLatin1(bytes: Uint8Array): boolean {
  if (isUtf8(bytes) || markedEncoding(bytes) || bytes.includes(0)) return false;
  const others =
    Buffer.from(bytes)
      .toString()
      .match(/\P{ASCII}/gu) ?? [];
  return others.filter((each) => each === '\uFFFD').length * 2 > others.length;
}
