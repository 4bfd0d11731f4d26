import { createRequire } from 'node:module';
import type * as Inversify from 'inversify';

/** inversify is some 300 modules, which Node loads in half the time when they are required rather than imported. */
let inversify = required();

/** Must be awaited once before `newContainer` is called. */
export async function loadInversify(): Promise<void> {
  inversify ??= await import('inversify');
}

export function newContainer(parent: Inversify.Container | undefined): Inversify.Container | undefined {
  return inversify && new inversify.Container({ parent });
}

function required(): typeof Inversify | undefined {
  try {
    return createRequire(import.meta.url)('inversify') as typeof Inversify;
  } catch {
    // Jest and bundlers cannot require an ES module.
    return undefined;
  }
}
