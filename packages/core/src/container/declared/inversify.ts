import { Plugin } from '@inversifyjs/plugin';
import type * as Inversify from 'inversify';
import { Container } from 'inversify';
import type { ConstraintSubject, ServiceId, ServiceQuery } from '../../beans/service.js';
import type { Class } from '../../conversion/value-type.js';
import type { Element } from '../../decorators/inversify-metadata.js';
import { messageOf } from '../../errors/mvc-error.js';
import { ProblemError } from '../../errors/problem.js';

export type { Container, ContainerModule } from 'inversify';

/** A binding as inversify shows it to plugins. */
export type RawBinding = {
  readonly id: number;
  readonly serviceIdentifier: ServiceId;
  readonly scope?: Inversify.BindingScope;
  readonly cache?: { readonly value: unknown };
  readonly isSatisfiedBy: (request: ConstraintSubject) => boolean;
  readonly onActivation?: Inversify.BindingActivation;
  readonly onDeactivation?: Inversify.BindingDeactivation;
} & (
  | { readonly type: 'Instance'; readonly implementationType: Class }
  | { readonly type: 'ConstantValue'; readonly value: unknown }
  | { readonly type: 'DynamicValue'; readonly value: (context: Inversify.ResolutionContext) => unknown }
  | { readonly type: 'Factory'; readonly factory: (context: Inversify.ResolutionContext) => unknown }
  | {
      readonly type: 'ResolvedValue';
      readonly factory: (...args: never[]) => unknown;
      readonly metadata: { readonly arguments: readonly Element[] };
    }
  | { readonly type: 'ServiceRedirection'; readonly targetServiceIdentifier: ServiceId }
);

/** The bindings of a container and its ancestors. */
export interface BindingTable {
  getBoundServices(): Iterable<ServiceId>;
  getChained(identifier: ServiceId): Iterable<RawBinding>;
  getNonParentBindings(identifier: ServiceId): Iterable<RawBinding> | undefined;
}

/** What inversify shows of a container only to a plugin. */
export interface Services {
  readonly bindingService: BindingTable;
  readonly deactivationService: { get(identifier: ServiceId): Iterable<(value: unknown) => unknown> | undefined };
  readonly planResultCacheService: { subscribe(child: unknown): void };
}

/** What a container asks of its parent. */
const INHERITED = {
  bindingService: ['get', 'getChained', 'getBoundServices', 'getById', 'getByModuleId'],
  activationService: ['get'],
  deactivationService: ['get'],
};

export function newContainer(parent?: Container): Container {
  if (parent && !(parent instanceof Container)) {
    throw new ProblemError({
      code: 'MVC_INVERSIFY',
      message: 'parentContainer is not a Container of the inversify that @mvc/core has loaded.',
      details: { Fix: 'Use inversify 8, and let your package manager keep one copy of it.' },
    });
  }
  return new Container({ parent });
}

/**
 * inversify adds a new binding to the plans that it has cached at once, before its scope and its constraint can be set.
 * Unloading no modules empties that cache, in the container's children too.
 */
export function forgetPlans(container: Container): void {
  container.unload();
}

export function servicesOf(container: Container): Services {
  let services: unknown;
  container.register(
    class extends Plugin<unknown> {
      load(): void {
        services = this._context;
      }
    },
  );
  return services as Services;
}

/** With `chained`, its ancestors' too. That makes one with `autobind` bind the classes that are bound below it. */
export function bindingsOf(container: Container, chained = false): RawBinding[] {
  const table = servicesOf(container).bindingService;
  const find = chained ? table.getChained : table.getNonParentBindings;
  return [...table.getBoundServices()].flatMap((identifier) => [...(find.call(table, identifier) ?? [])]);
}

/** A container's parent is fixed when it is made. This empty one passes its children's questions on to any other. */
export class MovableParent {
  readonly container = new Container();

  moveTo(parent: Container | undefined): this {
    const [own, theirs] = [servicesOf(this.container), servicesOf(newContainer(parent))];
    for (const [service, methods] of Object.entries(INHERITED)) {
      const [to, from] = [Reflect.get(own, service), Reflect.get(theirs, service)];
      for (const method of methods) to[method] = from[method].bind(from);
    }
    if (parent) servicesOf(parent).planResultCacheService.subscribe(own.planResultCacheService);
    forgetPlans(this.container);
    return this;
  }
}

/** A query as an argument of `toResolvedValue`. */
export function injectOptions(query: ServiceQuery, chained = false): never {
  const { identifier, named, tags = new Map<PropertyKey, unknown>(), all, optional } = query;
  const list = Array.from(tags, ([key, value]) => ({ key, value }));
  return { serviceIdentifier: identifier, name: named, tags: list, isMultiple: all, chained, optional } as never;
}

/** What inversify said when it refused a module or a plan. */
export function refusal(subject: string, error: unknown): ProblemError {
  const details = {
    Cause: messageOf(error).replace(/\s+/g, ' ').trim(),
    Fix: 'Correct the binding that the cause is about.',
  };
  return new ProblemError({ code: 'MVC_INVERSIFY', message: `${subject}.`, details });
}
