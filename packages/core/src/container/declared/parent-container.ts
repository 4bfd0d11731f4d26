import type { Container } from 'inversify';
import { type ServiceId, serviceName, type ServiceQuery, subjectOf } from '../../beans/service.js';
import { startsAsynchronously } from '../../errors/mvc-error.js';
import { StartupError } from '../../errors/problem.js';
import { type Awaitable, isPromise } from '../../flow/awaitable.js';
import { foreignMarks } from '../../interception/marks.js';
import { FOREIGN_SERVICE } from './binding-marks.js';
import { type BindingTable, injectOptions, newContainer, refusal, servicesOf } from './inversify.js';

/** Gives a service of the parent container, at once if it can. */
export type OuterService = () => Awaitable<unknown>;

const ASKER = Symbol('bean');
const AFTERWARDS = Symbol('afterwards');

/** An existing inversify container above a hierarchy of contexts. It is asked after them all, and never changed. */
export class ParentContainer {
  #child: Container | undefined;
  #table: BindingTable | undefined;
  readonly #seen = new Set<ServiceId>();
  readonly #singles = new Map<ServiceId, OuterRequest>();
  readonly #lists = new Map<ServiceId, OuterRequest>();

  constructor(private readonly given: Container) {}

  /** An empty child of the given one, which checks the marks of each service that is made for a request through it. */
  get container(): Container {
    return (this.#child ??= newContainer(this.given));
  }

  /** Whatever the constraints. `isBound` would make a container with `autobind` bind any class that it is asked about. */
  knows(identifier: ServiceId): boolean {
    if (!this.#seen.has(identifier)) this.notice();
    return this.#seen.has(identifier);
  }

  /** Takes note of what has been bound there so far. Throws when it is no container that ours can be a child of. */
  notice(): void {
    for (const identifier of this.#bindings.getBoundServices()) {
      if (this.#seen.has(identifier)) continue;
      this.#seen.add(identifier);
      this.container.onActivation(identifier, (_, service) => admitted(identifier, service));
    }
  }

  has(query: ServiceQuery, asker: ServiceId = ASKER): boolean {
    const subject = subjectOf(query, subjectOf({ identifier: asker }));
    const { identifier } = query;
    return (
      this.knows(identifier) &&
      [...this.#bindings.getChained(identifier)].some((binding) => binding.isSatisfiedBy(subject))
    );
  }

  /** One service or, with `all`, those of every level of the container. */
  getNow(identifier: ServiceId, all = false): unknown {
    return this.#requestFor(identifier, all).now();
  }

  get(identifier: ServiceId): Awaitable<unknown> {
    return this.#requestFor(identifier, false).start();
  }

  /** Plans an injection, and throws when inversify cannot. */
  serviceFor(query: ServiceQuery, asker: ServiceId): OuterService {
    // Under an identifier that the container binds too, the asker would hide that binding from its own dependencies.
    const request = new OuterRequest(this.container, query, this.knows(asker) ? ASKER : asker);
    return () => request.start();
  }

  get #bindings(): BindingTable {
    return (this.#table ??= servicesOf(this.container).bindingService);
  }

  #requestFor(identifier: ServiceId, all: boolean): OuterRequest {
    const known = all ? this.#lists : this.#singles;
    const request = known.get(identifier) ?? new OuterRequest(this.container, { identifier, all }, ASKER);
    known.set(identifier, request);
    return request;
  }
}

/**
 * One request, planned in an empty child of the container. `get` abandons the promise of an async service, whose
 * failure would end the process. `getAsync` runs at once as far as it can, and our binding notes how far that was.
 */
class OuterRequest {
  readonly #child: Container;
  #progress: { readonly value: unknown } | 'waiting' | undefined;

  constructor(
    container: Container,
    private readonly query: ServiceQuery,
    private readonly asker: ServiceId,
  ) {
    this.#child = newContainer(container);
    this.#child.bind(AFTERWARDS).toDynamicValue(() => (this.#progress = 'waiting'));
    const note = (value: unknown, _: unknown): unknown => {
      // A singleton that was made before is not activated again.
      for (const service of query.all ? (value as unknown[]) : [value]) admitted(query.identifier, service);
      return (this.#progress = { value });
    };
    this.#child.bind(asker).toResolvedValue(note, [injectOptions(query, true), AFTERWARDS]);
    try {
      this.#child.inspectCurrentPlan(asker);
    } catch (error) {
      throw refusal(`The parent container cannot give ${serviceName(query.identifier)}`, error);
    }
  }

  start(): Awaitable<unknown> {
    return this.#run().result;
  }

  now(): unknown {
    const { result, hasThrown } = this.#run();
    if (!isPromise(result)) return result;
    result.catch(() => {});
    // Only a second try can give the error here and now.
    if (hasThrown) return (this.#child.get(this.asker) as { value: unknown }).value;
    throw startsAsynchronously(serviceName(this.query.identifier));
  }

  #run(): { readonly result: Awaitable<unknown>; readonly hasThrown: boolean } {
    this.#takeProgress();
    const pending = this.#child.getAsync(this.asker) as Promise<{ value: unknown }>;
    const progress = this.#takeProgress();
    const result = typeof progress === 'object' ? progress.value : pending.then(({ value }) => value);
    return { result, hasThrown: progress === undefined };
  }

  #takeProgress(): { readonly value: unknown } | 'waiting' | undefined {
    const progress = this.#progress;
    this.#progress = undefined;
    return progress;
  }
}

/** What a function of that container gives can be checked only now. */
function admitted<T>(identifier: ServiceId, service: T): T {
  const problems = foreignMarks(service, FOREIGN_SERVICE);
  if (problems.length > 0) throw new StartupError(`The service ${serviceName(identifier)}`, problems);
  return service;
}
