import { fileURLToPath } from 'node:url';
import type { Problem } from '../errors/problem.js';

/** Where each package has been loaded from. Copies share no module, so this is the one thing that is global. */
const KEY = Symbol.for('@mvc/core/loaded-copies');
const copies = ((globalThis as { [KEY]?: Map<string, Set<string>> })[KEY] ??= new Map<string, Set<string>>());

/** `url` is that of any one module of the package. A CommonJS bundle has none. */
export function registerCopy(name: string, url: string | undefined): void {
  const place = url?.startsWith('file:') ? fileURLToPath(new URL('.', url)) : (url ?? 'a bundle');
  copies.set(name, (copies.get(name) ?? new Set<string>()).add(place));
}

/** Classes are compared by identity, so one copy knows neither the filters nor the errors of another. */
export function secondCopies(): Problem[] {
  return [...copies]
    .filter(([, places]) => places.size > 1)
    .map(([name, places]) => ({
      code: 'MVC_SECOND_COPY',
      message: `${places.size === 2 ? 'Two' : places.size} copies of ${name} are loaded. Each ignores the other's classes and decorators.`,
      details: {
        Found: [...places].join(', '),
        Fix: `Make ${name} a peer dependency of your libraries, and run your package manager's dedupe.`,
      },
    }));
}

registerCopy('@mvc/core', import.meta.url);
