import type { Definition } from '../beans/bean-definition.js';
import type { Relative } from '../container/declared/host.js';

/** What a context lets its relatives know and do. */
export interface Member {
  definitions(): readonly Definition[];
  /** Takes over again what it has from its ancestors, which have changed. */
  inherit(): void;
}

/** A context's place in its hierarchy. Children are held weakly. */
export class Family {
  parent: Family | undefined;
  readonly #children = new Set<WeakRef<Family>>();
  readonly #self = new WeakRef(this);

  constructor(
    readonly id: string,
    readonly member: Member,
  ) {}

  join(parent: Family | undefined): void {
    this.leave();
    this.parent = parent;
    if (parent) parent.#children.add(this.#self);
    this.#passOn();
  }

  leave(): void {
    if (this.parent) this.parent.#children.delete(this.#self);
  }

  *relatives(): Iterable<Relative> {
    yield* this.#descendants('child');
    if (this.parent) yield* this.parent.#beside(this);
  }

  #passOn(): void {
    this.member.inherit();
    for (const reference of this.#children) {
      const child = reference.deref();
      if (child) child.#passOn();
    }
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
      yield { id: child.id, relation, definitions: child.member.definitions() };
      yield* child.#descendants(relation);
    }
  }
}
