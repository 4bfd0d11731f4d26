import type { Awaitable } from '@mvc/core';
import { isKnownCharset } from '@mvc/core/internal';
import { HttpMediaTypeNotSupportedException } from '../http/exceptions.js';
import type { HttpRequest } from '../http/request.js';
import { parseForm, tooManyParameters } from '../http/url-encoded.js';

const FORM = /^\s*application\/x-www-form-urlencoded\s*(;|$)/i;

/** Reads a URL-encoded body ahead of the filters, so that `request.parameter()` can be synchronous. */
export function readFormBody(request: HttpRequest): Awaitable<void> {
  const header = request.headers['content-type'];
  if (
    header === undefined ||
    !FORM.test(header) ||
    !request.hasBody ||
    request.method === 'GET' ||
    request.method === 'HEAD'
  ) {
    return;
  }
  const charset = request.contentType?.charset;
  if (charset && !isKnownCharset(charset)) {
    throw new HttpMediaTypeNotSupportedException(`The charset ${charset} is not supported.`);
  }
  return request.readBody().then((body) => {
    const { parameterCount } = request.limits;
    request.setBodyParameters(parseForm(body, new Map(), parameterCount, charset));
    if ([...request.parameters.values()].reduce((count, values) => count + values.length, 0) > parameterCount) {
      throw tooManyParameters(parameterCount);
    }
  });
}
