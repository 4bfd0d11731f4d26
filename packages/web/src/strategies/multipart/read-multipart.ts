import type { HttpRequest } from '../../http/request.js';
import { RequestLocal } from '../../http/request-local.js';
import { addParameter, type Parameters } from '../../http/url-encoded.js';
import type { MultipartContent, MultipartResolver } from './multipart-resolver.js';

/** A request that `checkMultipart` has marked. */
interface MultipartState {
  readonly resolver: MultipartResolver;
  isUnread: boolean;
  content: MultipartContent | undefined;
}

const MULTIPART = new RequestLocal<MultipartState>();

/** Marks a request as one whose parts this resolver is to read. A forward keeps the first mark. */
export function markMultipart(request: HttpRequest, resolver: MultipartResolver): void {
  if (!MULTIPART.get(request)) MULTIPART.set(request, { resolver, isUnread: true, content: undefined });
}

/** Whether the request has parts that are still unread, and whose resolver does not leave them to the handler. */
export function hasPartsToRead(request: HttpRequest): boolean {
  const state = unreadState(request);
  return state !== undefined && !state.resolver.resolveLazily;
}

/**
 * Reads the parts of a marked request, makes its fields parameters, and has them cleaned up when
 * the request is over. Gives nothing when there is nothing left to read.
 */
export function readMultipart(request: HttpRequest): Promise<void> | undefined {
  const state = unreadState(request);
  return state && read(request, state);
}

/** Present once the parts have been read. */
export function multipartOf(request: HttpRequest): MultipartContent | undefined {
  return MULTIPART.get(request)?.content;
}

/** An error page must not fail on the body of the request that it reports. */
function unreadState(request: HttpRequest): MultipartState | undefined {
  const state = MULTIPART.get(request);
  return state?.isUnread && request.dispatcherType !== 'ERROR' ? state : undefined;
}

async function read(request: HttpRequest, state: MultipartState): Promise<void> {
  const { resolver } = state;
  state.isUnread = false;
  const content = await resolver.resolveMultipart(request);
  state.content = content;
  request.onCompletion(() => resolver.cleanupMultipart(content));
  const parameters: Parameters = new Map();
  for (const { name, value } of content.fields) addParameter(parameters, name, value);
  request.setBodyParameters(parameters);
}
