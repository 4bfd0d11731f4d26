import { isKnownCharset } from '@mvc/core/internal';
import { HttpMediaTypeNotSupportedException } from '../http/exceptions.js';
import type { HttpRequest } from '../http/request.js';
import { parseForm, tooManyParameters } from '../http/url-encoded.js';

const FORM = /^\s*application\/x-www-form-urlencoded\s*(;|$)/i;

export function hasFormBody(request: HttpRequest): boolean {
  const { method } = request;
  return method !== 'GET' && method !== 'HEAD' && FORM.test(request.headers['content-type'] ?? '') && request.hasBody;
}

/** Reads a URL-encoded body ahead of the filters, so that `request.parameter()` can be synchronous. */
export async function readFormBody(request: HttpRequest): Promise<void> {
  const charset = request.contentType?.charset;
  if (charset && !isKnownCharset(charset)) {
    throw new HttpMediaTypeNotSupportedException(`The charset ${charset} is not supported.`);
  }
  const { parameterCount } = request.limits;
  request.setBodyParameters(parseForm(await request.readBody(), new Map(), parameterCount, charset));
  if ([...request.parameters.values()].reduce((count, values) => count + values.length, 0) > parameterCount) {
    throw tooManyParameters(parameterCount);
  }
}
