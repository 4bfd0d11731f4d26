import { HttpMediaTypeNotSupportedException } from '../http/errors/exceptions.js';
import { requireUncompressed } from '../http/request/content-coding.js';
import type { HttpRequest } from '../http/request/request.js';
import { parseForm, tooManyParameters } from '../http/request/url-encoded.js';
import { isKnownCharset } from '../http/text/known-charset.js';

const FORM = /^\s*application\/x-www-form-urlencoded\s*(;|$)/i;

export function hasFormBody(request: HttpRequest): boolean {
  const { method } = request;
  return method !== 'GET' && method !== 'HEAD' && FORM.test(request.headers['content-type'] ?? '') && request.hasBody;
}

/**
 * Reads a URL-encoded body ahead of the filters, so that `request.parameter()` can be synchronous.
 * A failure is kept for the code that reads a field, since a handler may want only the bytes.
 */
export async function readFormBody(request: HttpRequest): Promise<void> {
  const { parameterCount } = request.limits;
  let body: Buffer | undefined;
  try {
    requireUncompressed(request);
    const charset = request.contentType?.charset;
    if (charset && !isKnownCharset(charset)) {
      throw new HttpMediaTypeNotSupportedException(`The charset ${charset} is not supported.`);
    }
    body = await request.readBody();
    request.form = { fields: parseForm(body, new Map(), parameterCount, charset) };
    if ([...request.parameters.values()].reduce((count, values) => count + values.length, 0) > parameterCount) {
      throw tooManyParameters(parameterCount);
    }
  } catch (failure) {
    request.form = { failure, names: body && namesIn(body) };
    // What is left of a body that was too large would block the connection.
    request.onCompletion(() => request.raw.unpipe().resume());
  }
}

/** A question about any other name can be answered, whatever is wrong with the values. */
function namesIn(body: Buffer): ReadonlySet<string> | undefined {
  const names = new Set(new URLSearchParams(body.toString().trim()).keys());
  return [...names].every((name) => /^[ -~]*$/.test(name)) ? names : undefined;
}
