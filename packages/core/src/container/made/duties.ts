import type { Duty, Made } from '../declared/managed-bean.js';
import { isBeanProxy } from './proxy.js';

/** Which callbacks of an object some bean sees to already, in a context or in its ancestors. */
export class Duties {
  parent: Duties | undefined;
  readonly #taken = new WeakMap<object, readonly Duty[]>();

  isTaken(instance: unknown, duty: Duty): boolean {
    return (
      isBeanProxy(instance) || this.#of(instance).includes(duty) || (this.parent?.isTaken(instance, duty) ?? false)
    );
  }

  take(made: Made): void {
    for (const each of objectsOf(made)) this.#taken.set(each, [...new Set([...this.#of(each), ...made.duties])]);
  }

  /** An object that a pool gives out again is started again. */
  release(made: Made): void {
    if (made.duties.includes('end')) for (const each of objectsOf(made)) this.#taken.delete(each);
  }

  #of(instance: unknown): readonly Duty[] {
    return this.#taken.get(instance as object) ?? [];
  }
}

function objectsOf({ original, instance }: Made): object[] {
  return [original, instance].filter((each): each is object => Object(each) === each);
}
