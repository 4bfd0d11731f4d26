import { createHash, randomBytes } from 'node:crypto';
import type { Awaitable } from '@mvc/core';
import type { HttpSession } from '../../http/request/http-session.js';
import { printSegments } from '../../http/path/request-path.js';
import { positiveSetting } from '../../http/settings/positive-setting.js';
import type { HttpRequest } from '../../http/request/request.js';
import { firstTarget } from '../../http/request/request-target.js';
import { exchangeOf } from '../../servlet/servlet-exchange.js';
import { sessionIfAvailable } from '../../servlet/session/request-session.js';
import type { SessionAccess } from '../../servlet/session/session-access.js';
import { FlashMap, FlashMapManager } from './flash-map.js';

/** How long flash maps wait for their request, and how many may. */
export interface FlashOptions {
  /** How long a flash map waits for its request, in milliseconds. Default 180,000 (3 minutes). */
  readonly timeout?: number;
  /** How many flash maps may wait in one session. Beyond it, the oldest is dropped. Default: `limits.flashMaps`. */
  readonly maxMaps?: number;
  /**
   * Whether a flash map replaces one that still waits for the same address, as the first of a double click does, whose
   * redirect the browser never follows. Default false: each is delivered once.
   */
  readonly latestOnly?: boolean;
}

interface StoredFlash {
  readonly expires: number;
  readonly path: string | undefined;
  readonly parameters: Map<string, string[]>;
  readonly attributes: Record<string, unknown>;
}

const PREFIX = 'mvc.flash.';
const ID_BYTES = 9;

/** Keeps each flash map as a session attribute of its own, so that parallel requests neither lose nor repeat one. */
export class SessionFlashMapManager extends FlashMapManager {
  readonly #timeout: number;
  readonly #maxMaps: number | undefined;
  readonly #isLatestOnly: boolean;
  #hasWarned = false;

  constructor({ timeout = 180_000, maxMaps, latestOnly = false }: FlashOptions = {}) {
    super();
    this.#isLatestOnly = latestOnly;
    this.#timeout = positiveSetting('flash.timeout', timeout);
    this.#maxMaps = maxMaps === undefined ? undefined : positiveSetting('flash.maxMaps', maxMaps);
  }

  retrieveAndUpdate(request: HttpRequest): Awaitable<FlashMap | undefined> {
    const access = exchangeOf(request).session;
    const session = access && sessionIfAvailable(request);
    if (!session) return undefined;
    const matching = waitingIn(session).filter(([, flash]) => isMeantFor(flash, request));
    matching.sort(([, left], [, right]) => bySpecificity(left, right));
    return matching.length > 0 ? claimFirst(matching, access, request) : undefined;
  }

  saveOutputFlashMap({ attributes, targetPath, targetParameters }: FlashMap, request: HttpRequest): void {
    const session = request.getSession();
    // Parallel requests that write under one name leave one attribute.
    const id = this.#isLatestOnly
      ? createHash('sha256')
          .update(JSON.stringify([targetPath, ...targetParameters]))
          .digest()
      : randomBytes(ID_BYTES);
    const key = PREFIX + id.toString('base64url', 0, ID_BYTES);
    const waiting = waitingIn(session).filter(([name]) => name !== key);
    const limit = this.#maxMaps ?? request.limits.flashMaps;
    const surplus = Math.max(0, waiting.length + 1 - limit);
    if (surplus > 0 && !this.#hasWarned) {
      this.#hasWarned = true;
      const setting = this.#maxMaps === undefined ? 'limits.flashMaps' : 'flash.maxMaps';
      request.logger.warn(`Flash maps over the limit of ${limit} (${setting}) are being dropped.`);
    }
    for (const [name] of waiting.slice(0, surplus)) session.removeAttribute(name);
    const flash: StoredFlash = {
      expires: Date.now() + this.#timeout,
      path: targetPath,
      parameters: targetParameters,
      attributes: { ...attributes },
    };
    session.setAttribute(key, flash);
  }
}

async function claimFirst(
  candidates: readonly [string, StoredFlash][],
  access: SessionAccess,
  { logger }: HttpRequest,
): Promise<FlashMap | undefined> {
  for (const [name, flash] of candidates) {
    try {
      if (await access.claim(name)) return toFlashMap(flash);
    } catch (err) {
      logger.warn({ err }, 'A flash map could not be taken out of the session');
    }
  }
  return undefined;
}

/** Oldest first. Those that have expired are removed on the way. */
function waitingIn(session: HttpSession): [name: string, flash: StoredFlash][] {
  const waiting: [string, StoredFlash][] = [];
  for (const name of session.getAttributeNames()) {
    const flash = name.startsWith(PREFIX) ? session.getAttribute<StoredFlash>(name) : undefined;
    if (!flash) continue;
    if (flash.expires > Date.now()) waiting.push([name, flash]);
    else session.removeAttribute(name);
  }
  return waiting.sort(([, left], [, right]) => left.expires - right.expires);
}

function isMeantFor({ path, parameters }: StoredFlash, request: HttpRequest): boolean {
  // The redirect named what the client asks for, wherever that is forwarded to.
  const target = firstTarget(request.target);
  const requested = printSegments(target.path.segments);
  if (path !== undefined && requested !== path && requested !== `${path}/`) return false;
  const query = new URLSearchParams(target.queryString);
  return [...parameters].every(([name, values]) => values.every((value) => query.getAll(name).includes(value)));
}

function bySpecificity(left: StoredFlash, right: StoredFlash): number {
  return Number(!left.path) - Number(!right.path) || right.parameters.size - left.parameters.size;
}

function toFlashMap({ path, parameters, attributes }: StoredFlash): FlashMap {
  const flashMap = new FlashMap();
  flashMap.targetPath = path;
  for (const [name, values] of parameters) flashMap.targetParameters.set(name, values);
  Object.assign(flashMap.attributes, attributes);
  return flashMap;
}
