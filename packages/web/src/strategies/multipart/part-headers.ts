import { HttpMessageNotReadableException } from '../../http/errors/exceptions.js';
import { decode } from '../../http/path/request-path.js';

/** What a part says of itself. */
export interface PartHeaders {
  readonly name: string;
  readonly filename: string | undefined;
  readonly contentType: string | undefined;
}

// Browsers leave a backslash as it is, even before the closing quote. Other clients escape quotes with one.
const PARAMETER = /;\s*([\w*-]+)\s*=\s*(?:"((?:\\"(?!;\s*[\w*-]+=|$)|[^"])*)"|([^;]*))/g;

/** The parser gives each byte of a header as one character. */
export function readPartHeaders(headers: Readonly<Record<string, string[] | undefined>>): PartHeaders {
  const disposition = fromBytes(headers['content-disposition']?.[0]?.trim() ?? '');
  const parameters = new Map<string, string>();
  for (const [, name = '', quoted, bare = ''] of disposition.matchAll(PARAMETER)) {
    parameters.set(name.toLowerCase(), quoted?.replace(/\\(["\\])/g, '$1') ?? bare.trim());
  }
  const name = parameters.get('name');
  if (name === undefined || !/^form-data\s*;/i.test(disposition)) {
    throw new HttpMessageNotReadableException('A part has no Content-Disposition of form-data with a name.');
  }
  const filename = extendedValue(parameters.get('filename*')) ?? parameters.get('filename');
  return { name, filename, contentType: headers['content-type']?.[0]?.trim() || undefined };
}

/** UTF-8 when it is valid, and otherwise the Latin-1 of older clients. */
function fromBytes(bytes: string): string {
  const text = Buffer.from(bytes, 'latin1').toString();
  return Buffer.from(text).toString('latin1') === bytes ? text : bytes;
}

/** RFC 8187: `UTF-8''r%C3%A9sum%C3%A9.pdf`. */
function extendedValue(value: string | undefined): string | undefined {
  const [, charset, text] = /^(utf-8|iso-8859-1)'[^']*'(.*)$/i.exec(value ?? '') ?? [];
  if (text === undefined) return undefined;
  if (charset?.toLowerCase() === 'utf-8') return decode(text);
  return text.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}
