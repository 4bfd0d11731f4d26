import { ResponseEntity } from '../../http/response/entity.js';
import { HttpHeaders } from '../../http/headers/headers.js';

/** `fetch` has decoded the body, and the connection that these headers speak of is not ours. */
const STALE_HEADERS = new Set(['content-encoding', 'content-length', 'connection', 'keep-alive', 'transfer-encoding']);

export function isBlob(value: unknown): value is Blob {
  const tag = tagOf(value);
  return tag === 'Blob' || tag === 'File';
}

export function isFetchResponse(value: unknown): value is Response {
  return tagOf(value) === 'Response';
}

export function entityOfResponse({ body, status, headers }: Response): ResponseEntity {
  const kept = new HttpHeaders();
  for (const [name, text] of headers) if (!STALE_HEADERS.has(name)) kept.add(name, text);
  return new ResponseEntity(body, status, kept);
}

/** Naming the global `Response` would load the whole of fetch, so the value's own tag is read. */
function tagOf(value: unknown): string | undefined {
  return (value as { [Symbol.toStringTag]?: string } | null | undefined)?.[Symbol.toStringTag];
}
