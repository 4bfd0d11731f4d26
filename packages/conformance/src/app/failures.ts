import {
  ErrorResponseException,
  ModelAndView,
  ModelAndViewDefiningException,
  ResponseEntity,
  ResponseStatus,
  ResponseStatusException,
} from '@mvc/web';

export class App extends Error {}
export class NotFound extends App {}
class NoUser extends NotFound {}
export class Conflict extends App {}
export class Quota extends Error {}
export class Audit extends Error {}
export class Page extends Error {}
export class Problem extends Error {}
export class Broken extends Error {}
export class Legacy extends Error {}
class Unknown extends Error {}

@ResponseStatus(410)
export class Gone extends Error {}
class LongGone extends Gone {}

@ResponseStatus(423, 'Locked')
export class Locked extends Error {}

const CLASSES = new Map(
  Object.entries<typeof App>({
    app: App,
    'not-found': NotFound,
    'no-user': NoUser,
    conflict: Conflict,
    quota: Quota,
    audit: Audit,
    page: Page,
    problem: Problem,
    broken: Broken,
    legacy: Legacy,
    'legacy-silent': Legacy,
    gone: Gone,
    'long-gone': LongGone,
    locked: Locked,
  }),
);

/** Throws the error of the first kind. Each later kind is the cause of the one before. */
export function fail(...kinds: string[]): never {
  throw kinds.reduceRight<Error | undefined>((cause, kind) => errorOf(kind, cause), undefined);
}

function errorOf(kind: string, cause: Error | undefined): Error {
  if (kind === 'status') return new ResponseStatusException(428, kind, { cause });
  if (kind === 'retry') return new ErrorResponseException(503, { headers: { 'Retry-After': 30 }, cause });
  if (kind === 'defining') return new ModelAndViewDefiningException(new ModelAndView('echo/defined', { error: kind }));
  return new (CLASSES.get(kind) ?? Unknown)(kind, { cause });
}

export function handled(status: number, handler: string, error: Error) {
  return ResponseEntity.status(status).body({ handler, error: error.message });
}
