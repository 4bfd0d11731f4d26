import { ResponseEntity } from '../../http/entity.js';
import { HttpHeaders } from '../../http/headers.js';

/** `fetch` has decoded the body, and the connection that these headers speak of is not ours. */
const STALE_HEADERS = new Set(['content-encoding', 'content-length', 'connection', 'keep-alive', 'transfer-encoding']);

/** Naming the global `Response` would load the whole of fetch, so the value's own tag is read. */
export function fetchKindOf(value: unknown): 'blob' | 'response' | undefined {
  const tag = (value as { [Symbol.toStringTag]?: string } | null | undefined)?.[Symbol.toStringTag];
  if (tag === 'Blob' || tag === 'File') return 'blob';
  return tag === 'Response' ? 'response' : undefined;
}

/** The entity that a Fetch `Response` or a `Blob` stands for. As JSON, either would be `{}`. */
export function entityOfFetchType(value: unknown): ResponseEntity {
  if (fetchKindOf(value) === 'blob') {
    const blob = value as Blob;
    return new ResponseEntity(blob.stream(), 200, {
      'content-type': blob.type || undefined,
      'content-length': blob.size,
    });
  }

  const { body, status, headers } = value as Response;
  const kept = new HttpHeaders();
  for (const [name, text] of headers) if (!STALE_HEADERS.has(name)) kept.add(name, text);
  return new ResponseEntity(body, status, kept);
}
