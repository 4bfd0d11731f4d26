import { Int } from '@mvc/core';
import {
  CacheControl,
  type CacheDirectives,
  checkNotModified,
  GetMapping,
  HttpRequest,
  HttpResponse,
  PathVariable,
  RequestMapping,
  RequestParam,
  ResponseEntity,
  RestController,
} from '@mvc/web';
import { maybe } from './value-types.js';

const MODIFIED = new Date('2024-01-10T12:00:00Z');

const CONTROLS = new Map<string, CacheDirectives>([
  ['no-store', { noStore: true }],
  ['private', { noCache: true, private: true, mustRevalidate: true }],
  ['shared', { maxAge: 600, public: true, sMaxAge: 3600, staleWhileRevalidate: 30, noTransform: true }],
  ['immutable', { maxAge: 365 * 24 * 3600, immutable: true }],
]);

@RestController('/k')
export class Caching {
  @RequestMapping('/check')
  check(
    request: HttpRequest,
    response: HttpResponse,
    @RequestParam('dated', { default: false }) dated: boolean,
    @RequestParam('etag', maybe(String)) etag?: string,
  ) {
    return checkNotModified(request, response, { etag, lastModified: dated ? MODIFIED : undefined })
      ? null
      : { fresh: true };
  }

  @RequestMapping('/entity')
  entity(@RequestParam('status', { type: Int, default: 200 }) status: number) {
    return ResponseEntity.status(status)
      .eTag('"e1"')
      .lastModified(MODIFIED)
      .cacheControl({ maxAge: 60 })
      .body({ fresh: true });
  }

  @GetMapping('/control/{kind}')
  control(@PathVariable('kind') kind: string) {
    return ResponseEntity.noContent()
      .cacheControl(new CacheControl(CONTROLS.get(kind)))
      .build();
  }
}
