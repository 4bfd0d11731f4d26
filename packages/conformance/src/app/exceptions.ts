import { Int } from '@mvc/core';
import { ExceptionHandler, GetMapping, PathVariable, RequestParam, RestController } from '@mvc/web';
import { App, Broken, fail, Gone, handled, Locked, NotFound, Quota } from './failures.js';
import { maybe } from './value-types.js';

@RestController('/e/local')
export class Local {
  @GetMapping('/{kinds}')
  fail(@PathVariable('kinds', [String]) kinds: string[]) {
    fail(...kinds);
  }

  @ExceptionHandler()
  app(error: App) {
    return handled(400, 'local-app', error);
  }

  @ExceptionHandler()
  notFound(error: NotFound) {
    return handled(404, 'local-not-found', error);
  }

  @ExceptionHandler()
  locked(error: Locked) {
    throw error;
  }

  @ExceptionHandler(Broken)
  broken() {
    throw new Quota('quota');
  }

  @ExceptionHandler()
  gone(error: Gone) {
    return { handler: 'local-gone', error: error.message };
  }
}

@RestController('/e/plain')
export class Plain {
  @GetMapping('/{kinds}')
  fail(@PathVariable('kinds', [String]) kinds: string[]) {
    fail(...kinds);
  }
}

@RestController('/e/special')
export class Special {
  @GetMapping('/{kinds}')
  fail(@PathVariable('kinds', [String]) kinds: string[], @RequestParam('n', maybe(Int)) _n?: number) {
    fail(...kinds);
  }
}
