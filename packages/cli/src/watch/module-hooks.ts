import { existsSync, readFileSync } from 'node:fs';
import type { InitializeHook, ResolveHook } from 'node:module';
import type { MessagePort } from 'node:worker_threads';

/** What the main thread shares with these hooks. */
export interface HookData {
  readonly configUrl: string;
  /** Its one number counts the loads of the app. */
  readonly generation: Int32Array;
  /** Is told the URL of each module outside `node_modules`, and whether it is the app's. */
  readonly port: MessagePort;
}

const PARAMETER = 'mvc-load';
const BY_PATH = /^(\.{0,2}(\/|$)|#)/;

let data: HookData;

export const initialize: InitializeHook<HookData> = (given) => void (data = given);

/**
 * Node runs a module once for each URL, so the app's own modules get a new URL at each load. They are its configuration,
 * what it scans, and what those import by a path. Whatever is imported by a package's name stays loaded.
 */
export const resolve: ResolveHook = async (specifier, context, next) => {
  const found = await next(specifier, context);
  if (!found.url.startsWith('file:') || found.url.includes('/node_modules/')) return found;
  const url = new URL(found.url);
  const isOfApp =
    (BY_PATH.test(specifier) && context.parentURL?.includes(`${PARAMETER}=`)) ||
    (specifier.startsWith('file:') && !isInOtherPackage(url));
  data.port.postMessage({ url: found.url, isOfApp });
  if (!isOfApp) return found;
  url.searchParams.set(PARAMETER, String(Atomics.load(data.generation, 0)));
  return { ...found, url: url.href };
};

/** A YAML file may name a package, which is then imported by its URL. A workspace links it from outside `node_modules`. */
function isInOtherPackage(url: URL): boolean {
  for (let folder = new URL('.', url); !data.configUrl.startsWith(folder.href); folder = new URL('..', folder)) {
    const manifest = new URL('package.json', folder);
    if (existsSync(manifest) && 'name' in JSON.parse(readFileSync(manifest, 'utf8'))) return true;
    if (folder.pathname === '/') break;
  }
  return false;
}
