import { parsePath, printSegments } from '../../http/path/request-path.js';
import type { HttpRequest } from '../../http/request/request.js';
import { addParameter } from '../../http/request/url-encoded.js';
import { exchangeOf } from '../../servlet/servlet-exchange.js';
import { TEST_OBSERVER } from '../test-observer.js';
import { FlashMap, type FlashMapManager } from './flash-map.js';

/** Makes a map that the manager is given if the response turns out to be a redirect, whoever makes it one. */
export function newOutputFlashMap(manager: FlashMapManager, request: HttpRequest): FlashMap {
  const flashMap = new FlashMap();
  const exchange = exchangeOf(request);
  exchange.beforeRedirect((location) => {
    if (Object.keys(flashMap.attributes).length === 0) return undefined;
    aimAt(location, flashMap, request);
    TEST_OBSERVER.get(request)?.flashed(flashMap.attributes);
    return manager.saveOutputFlashMap(flashMap, request, exchange.response);
  });
  return flashMap;
}

function aimAt(location: string, flashMap: FlashMap, request: HttpRequest): void {
  // The browser resolves the location against the address that it asked for.
  const base = `http://localhost${request.forwardedFrom ?? request.requestURI}`;
  if (!URL.canParse(location, base)) return;
  const { pathname, searchParams } = new URL(location, base);
  const path = parsePath(pathname);
  flashMap.targetPath = typeof path === 'string' ? pathname : printSegments(path.segments);
  for (const [name, value] of searchParams) addParameter(flashMap.targetParameters, name, value);
}
