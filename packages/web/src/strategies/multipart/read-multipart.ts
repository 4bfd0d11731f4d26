import type { HttpRequest } from '../../http/request.js';
import { addParameter, type Parameters } from '../../http/url-encoded.js';
import type { MultipartResolver } from './multipart-resolver.js';

const attempted = new WeakSet<HttpRequest>();

/** Reads a multipart body once, makes its fields parameters, and has it cleaned up when the request is over. */
export function readMultipart(
  resolver: MultipartResolver | undefined,
  request: HttpRequest,
): Promise<void> | undefined {
  if (!resolver?.isMultipart(request) || request.dispatcherType === 'ERROR' || attempted.has(request)) return undefined;
  attempted.add(request);
  return Promise.resolve(resolver.resolveMultipart(request)).then((content) => {
    request.multipart = content;
    request.onCompletion(() => resolver.cleanupMultipart(content));
    const parameters: Parameters = new Map();
    for (const { name, value } of content.fields) addParameter(parameters, name, value);
    request.setBodyParameters(parameters);
  });
}
