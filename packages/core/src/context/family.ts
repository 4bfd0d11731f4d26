import type { Definition } from '../beans/bean-definition.js';
import type { Relative } from '../container/made/bean-factory.js';

/** A context's place in its hierarchy. Children are held weakly, and only to explain a missing bean. */
export class Family {
  readonly #children = new Set<WeakRef<Family>>();
  readonly #self = new WeakRef(this);

  constructor(
    readonly id: string,
    readonly parent: Family | undefined,
    readonly definitions: () => readonly Definition[],
  ) {
    if (parent) parent.#children.add(this.#self);
  }

  leave(): void {
    if (this.parent) this.parent.#children.delete(this.#self);
  }

  *relatives(): Iterable<Relative> {
    yield* this.#descendants('child');
    if (this.parent) yield* this.parent.#beside(this);
  }

  *#beside(child: Family): Iterable<Relative> {
    yield* this.#descendants('sibling', child);
    if (this.parent) yield* this.parent.#beside(this);
  }

  *#descendants(relation: Relative['relation'], except?: Family): Iterable<Relative> {
    for (const reference of this.#children) {
      const child = reference.deref();
      if (!child) this.#children.delete(reference);
      if (!child || child === except) continue;
      yield { id: child.id, relation, definitions: child.definitions() };
      yield* child.#descendants(relation);
    }
  }
}
