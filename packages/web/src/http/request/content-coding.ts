import { HttpMediaTypeNotSupportedException } from '../errors/exceptions.js';
import { headerList } from '../headers/headers.js';
import type { HttpRequest } from './request.js';

/** Some clients put a charset in `Content-Encoding`. Such a label is no reason to refuse a body. */
const COMPRESSIONS = new Set(['gzip', 'x-gzip', 'deflate', 'br', 'zstd', 'compress', 'x-compress', 'dcb', 'dcz']);

/** Throws a 415 for a body that is compressed, and that no plugin has inflated. */
export function requireUncompressed(request: HttpRequest): void {
  const header = request.headers['content-encoding'];
  if (header === undefined || request.isBodyFromPlugin) return;
  const coding = headerList(header.toLowerCase()).find((each) => COMPRESSIONS.has(each));
  if (!coding) return;
  const refusal = new HttpMediaTypeNotSupportedException(
    `The body is compressed with ${coding}. Send it uncompressed.`,
  );
  refusal.headers.set('accept-encoding', 'identity');
  throw refusal;
}
