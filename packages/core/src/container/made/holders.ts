import { isProxy } from 'node:util/types';
import { addTo } from '../../flow/groups.js';
import type { Made, ManagedBean } from '../declared/managed-bean.js';
import { behindProxy } from './proxy.js';

/** Which singletons have an object, in a context and in its ancestors. A factory may only pass on what another has made. */
export class Holders {
  parent: Holders | undefined;
  readonly #byObject = new WeakMap<object, Made[]>();

  /** `injected` is the bean that the factory was given the value as. No other instance of a scope is known for sure. */
  of(value: unknown, injected?: ManagedBean): Made[] {
    const original = behindProxy(value);
    const found = [...(this.#byObject.get(original as object) ?? []), ...(this.parent?.of(original) ?? [])];
    if (!injected || injected.definition.scope === 'singleton') return found;
    return [...found, { bean: injected, original, instance: original, earlier: [] }];
  }

  add(made: Made): void {
    const { original, instance } = made;
    // A wrapper that a post-processor gives has callbacks of its own. A proxy or an heir has those of the original.
    const isSame = isProxy(instance) || Object.prototype.isPrototypeOf.call(Object(original), instance as object);
    const objects = new Set((isSame ? [original, instance] : [original]).filter((each) => Object(each) === each));
    for (const each of objects) addTo(this.#byObject, each as object, made);
  }
}
