import type { Container } from 'inversify';
import { type ServiceId, serviceName, type ServiceQuery, subjectOf } from '../../beans/service.js';
import type { Awaitable } from '../../flow/awaitable.js';
import { type BindingTable, bindingsOf, injectOptions, newContainer, refusal } from './library.js';

/** Gives a service of the parent container, at once if it can. */
export type OuterService = () => Awaitable<unknown>;

const ASKER = Symbol('bean');

/** An existing inversify container above a hierarchy of contexts. It is asked after them all, and never changed. */
export class ParentContainer {
  #table: BindingTable | undefined;
  readonly #seen = new Set<ServiceId>();

  constructor(readonly container: Container) {}

  /** Throws when it is no container that ours can be a child of. */
  check(): BindingTable {
    return (this.#table ??= bindingsOf(newContainer(this.container)));
  }

  /** `isBound` would make a container with `autobind` bind whatever class it is asked about. */
  has(query: ServiceQuery): boolean {
    const table = this.check();
    if (!this.#seen.has(query.identifier)) for (const each of table.getBoundServices()) this.#seen.add(each);
    if (!this.#seen.has(query.identifier)) return false;
    return [...table.getChained(query.identifier)].some((binding) => binding.isSatisfiedBy(subjectOf(query)));
  }

  /** Those of every level of the container. */
  getAll(identifier: ServiceId): unknown[] {
    return this.has({ identifier }) ? this.container.getAll(identifier, { chained: true }) : [];
  }

  /** Plans an injection, and throws when inversify cannot. */
  serviceFor(query: ServiceQuery): OuterService {
    let result: { readonly value: unknown } | undefined;
    const take = (): typeof result => {
      const taken = result;
      result = undefined;
      return taken;
    };
    const asker = newContainer(this.container);
    asker.bind(ASKER).toResolvedValue((value: unknown) => (result = { value }), [injectOptions(query, true)]);
    try {
      asker.inspectCurrentPlan(ASKER);
    } catch (error) {
      throw refusal(`The parent container cannot give ${serviceName(query.identifier)}`, error);
    }
    return () => {
      take();
      // It runs at once as far as it can, so a service that needs no waiting has arrived when it returns.
      const pending = asker.getAsync<{ value: unknown }>(ASKER);
      const ready = take();
      return ready ? ready.value : pending.then(({ value }) => value);
    };
  }
}
