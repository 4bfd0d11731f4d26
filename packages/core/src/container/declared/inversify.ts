import type * as PluginApi from '@inversifyjs/plugin';
import type * as Inversify from 'inversify';
import { loadInversify, loadInversifyPlugin } from '#libraries';
import type { ConstraintSubject, ServiceId, ServiceQuery } from '../../beans/service.js';
import type { Class } from '../../conversion/value-type.js';
import type { Element } from '../../decorators/inversify-metadata.js';
import { messageOf, MvcError } from '../../errors/mvc-error.js';
import { ProblemError } from '../../errors/problem.js';

export type { Container, ContainerModule } from 'inversify';

/** A binding as inversify shows it to plugins. */
export type RawBinding = {
  readonly id: number;
  readonly serviceIdentifier: ServiceId;
  readonly scope?: Inversify.BindingScope;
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
}

type Library = Pick<typeof Inversify, 'Container'> & Pick<typeof PluginApi, 'Plugin'>;

/** inversify is some 300 modules, which would be a quarter of a small app's start. So it is loaded on first use. */
let library: Library | undefined;

/** Imports inversify now where it cannot be required later, since `context.container` cannot wait. */
export async function prepareInversify(): Promise<void> {
  if (library || canRequire()) return;
  library = {
    Container: (await import('inversify')).Container,
    Plugin: (await import('@inversifyjs/plugin')).Plugin,
  };
}

export function newContainer(parent?: Inversify.Container): Inversify.Container {
  const { Container } = loaded();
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
 * Unloading no modules empties that cache.
 */
export function bindAfresh(
  container: Inversify.Container,
  identifier: ServiceId,
): Inversify.BindToFluentSyntax<unknown> {
  container.unload();
  return container.bind(identifier);
}

/** inversify lists its bindings only to a plugin. */
export function bindingsOf(container: Inversify.Container): BindingTable {
  const { Plugin } = loaded();
  let table: BindingTable | undefined;
  container.register(
    class extends Plugin<unknown> {
      load(): void {
        table = this._context.bindingService as BindingTable;
      }
    },
  );
  return table as BindingTable;
}

/** A query as an argument of `toResolvedValue`. */
export function injectOptions(query: ServiceQuery, chained = false): never {
  const { identifier, named, tags = new Map<PropertyKey, unknown>(), all, optional } = query;
  const list = Array.from(tags, ([key, value]) => ({ key, value }));
  return { serviceIdentifier: identifier, name: named, tags: list, isMultiple: all, chained, optional } as never;
}

/** What inversify said when it refused a module or a plan. */
export function refusal(subject: string, error: unknown): ProblemError {
  const details = { Cause: messageOf(error).replace(/\s+/g, ' ').trim() };
  return new ProblemError({ code: 'MVC_INVERSIFY', message: `${subject}.`, details });
}

function loaded(): Library {
  if (!library && !canRequire()) {
    throw new MvcError('MVC_ILLEGAL_STATE', 'Under Jest, there is no container until a context has begun its refresh.');
  }
  return (library ??= { Container: loadInversify().Container, Plugin: loadInversifyPlugin().Plugin });
}

/** Jest cannot require an ES module. This tries with the small one. */
function canRequire(): boolean {
  try {
    loadInversifyPlugin();
    return true;
  } catch {
    return false;
  }
}
