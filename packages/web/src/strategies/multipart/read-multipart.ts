import { bodyTooLarge } from '../../http/request/incoming-body.js';
import type { HttpRequest } from '../../http/request/request.js';
import { RequestLocal } from '../../http/request/request-local.js';
import { addParameter, type Parameters } from '../../http/request/url-encoded.js';
import type { MultipartContent, MultipartResolver } from './multipart-resolver.js';

/** A request that `checkMultipart` has marked. */
interface MultipartState {
  readonly resolver: MultipartResolver;
  reading: Promise<void> | undefined;
  content: MultipartContent | undefined;
}

const MULTIPART = new RequestLocal<MultipartState>();

/** Marks a request as one whose parts this resolver is to read. A forward keeps the first mark. */
export function markMultipart(request: HttpRequest, resolver: MultipartResolver): void {
  if (!MULTIPART.get(request)) MULTIPART.set(request, { resolver, reading: undefined, content: undefined });
}

/** Whether the request lacks its parts still, and its resolver wants them read before the interceptors. */
export function hasPartsToRead(request: HttpRequest): boolean {
  const state = unreadState(request);
  return state !== undefined && !state.resolver.resolveLazily;
}

/**
 * Reads the parts of a marked request, makes its fields parameters, and has them cleaned up when
 * the request is over. Gives nothing when there is nothing left to read. With `keepsBytes`, a body
 * that fits in `limits.bodySize` can still be read afterwards.
 */
export function readMultipart(request: HttpRequest, keepsBytes = false): Promise<void> | undefined {
  const state = unreadState(request);
  if (keepsBytes && state && !state.reading && fitsInMemory(request)) void request.readBody();
  return state && (state.reading ??= read(request, state));
}

/**
 * Reads the parts for code that may want a field, or may want the bytes instead.
 * A failure is kept for whoever asks for a part.
 */
export function readMultipartAhead(request: HttpRequest): Promise<void> | undefined {
  const state = unreadState(request);
  if (!state || state.reading) return undefined;
  return readMultipart(request, true)?.catch(() => {});
}

/** For a handler that takes both. The bytes come first, so a body that cannot be kept has no fields. */
export function readMultipartBesideBytes(request: HttpRequest): Promise<void> | undefined {
  if (fitsInMemory(request)) return readMultipartAhead(request);
  if (unreadState(request)) request.form ??= { failure: bodyTooLarge(request.limits.bodySize) };
  return undefined;
}

export function hasUnreadParts(request: HttpRequest): boolean {
  return unreadState(request) !== undefined;
}

/** Present once the parts have been read. Throws when they could not be. */
export function multipartOf(request: HttpRequest): MultipartContent | undefined {
  const { form } = request;
  if (form && 'failure' in form && unreadState(request)) throw form.failure;
  return MULTIPART.get(request)?.content;
}

function fitsInMemory(request: HttpRequest): boolean {
  const length = request.declaredLength();
  return length > 0 && length <= request.limits.bodySize && request.headers['content-encoding'] === undefined;
}

/** An error page must not fail on the body of the request that it reports. */
function unreadState(request: HttpRequest): MultipartState | undefined {
  const state = MULTIPART.get(request);
  return state && !state.content && request.dispatcherType !== 'ERROR' ? state : undefined;
}

async function read(request: HttpRequest, state: MultipartState): Promise<void> {
  const { resolver } = state;
  try {
    const content = await resolver.resolveMultipart(request);
    state.content = content;
    request.onCompletion(() => resolver.cleanupMultipart(content));
    const fields: Parameters = new Map();
    for (const { name, value } of content.fields) addParameter(fields, name, value);
    request.form = { fields };
  } catch (failure) {
    request.form = { failure };
    throw failure;
  }
}
