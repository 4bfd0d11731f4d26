import type { ResolutionContext } from 'inversify';
import { BeanDeclaration } from '../../beans/bean.js';
import type { Definition } from '../../beans/bean-definition.js';
import { type BeanType, defaultBeanName, lineage } from '../../beans/bean-type.js';
import { Dependency, type Request } from '../../beans/dependency.js';
import { type ModuleBinding, type ServiceId, subjectOf } from '../../beans/service.js';
import { badDefinition } from '../../decorators/check-options.js';
import { define } from '../../decorators/define.js';
import { pointOf } from '../../decorators/inversify-metadata.js';
import { ownMarks } from '../../decorators/metadata.js';
import { requestFor } from '../../decorators/requests.js';
import { collecting, type Problem } from '../../errors/problem.js';
import { groupBy } from '../../flow/groups.js';
import type { BeanRegistry } from './bean-registry.js';
import { isThenable } from '../../beans/methods.js';
import type { RawBinding } from './inversify.js';

type Alias = Extract<RawBinding, { type: 'ServiceRedirection' }>;

/** One bean to be. An alias is one for each binding that it leads to. */
interface Entry {
  readonly raw: RawBinding;
  readonly target?: RawBinding;
  /** The name of an ancestor's binding that an alias leads to. */
  readonly inherited?: string;
  readonly accepts: RawBinding['isSatisfiedBy'];
  readonly isPlain: boolean;
}

/** Gives each binding of a context's modules a definition, so that it is checked, found and listed like any bean. */
export function defineBindings(
  bindings: readonly RawBinding[],
  registry: BeanRegistry,
  context: ResolutionContext,
  problems: Problem[],
): Definition[] {
  const byIdentifier = groupBy(bindings, (raw) => raw.serviceIdentifier);
  const entries = bindings.flatMap((raw) => entriesOf(raw, byIdentifier, registry));
  const names = namesFor(entries, registry);
  const nameOf = new Map(entries.map((entry) => [entry.raw, names.get(entry) as string]));
  const aliases = groupBy(entries, (entry) => entry.target);
  const byClass = groupBy(bindings, (raw) => raw.type === 'Instance' && raw.implementationType);

  return entries.flatMap((entry) => {
    const { raw, target } = entry;
    const definition = collecting(problems, (): Definition => {
      const name = names.get(entry) as string;
      // An alias of another binding lends its type to that one, so that the instance is in a list only once.
      const provides = [entry, ...(aliases.get(raw) ?? [])].flatMap((each) => typeOf(each.raw.serviceIdentifier));
      const binding = bindingOf(entry, context);
      if (raw.type === 'ServiceRedirection') {
        const alias = defineAlias(raw, name, target && nameOf.get(target), entry.inherited, registry);
        return { ...alias, types: entry.isPlain ? alias.types : [], binding };
      }

      const isOnlyBinding = raw.type === 'Instance' && byClass.get(raw.implementationType)?.length === 1;
      const made = defineSource(raw, name, provides, context, isOnlyBinding);
      if (made.productTypes) throw badDefinition(`A module binds ${made.label}, a FactoryBean.`, 'List it in beans.');
      return { ...made, types: entry.isPlain ? made.types : [], binding };
    });
    return definition ?? [];
  });
}

function defineSource(
  raw: Exclude<RawBinding, Alias>,
  name: string,
  provides: readonly BeanType[],
  context: ResolutionContext,
  keepsOwnNames: boolean,
): Definition {
  const key = raw.serviceIdentifier;
  const options = { name, provides, scope: raw.scope === 'Singleton' ? 'singleton' : 'prototype' };
  const made = (factory: (...args: never[]) => unknown, requests: readonly Request[] = []): Definition => ({
    ...define(new BeanDeclaration(key, { ...options, factory })),
    parameters: requests,
  });
  switch (raw.type) {
    case 'Instance': {
      const { implementationType: type } = raw;
      // A binding that names no scope is transient, which leaves room for the class's `@Scope`.
      const marked = lineage(type).map((owner) => ownMarks(owner)?.options.scope);
      const scope = (raw.scope === 'Transient' && marked.find(Boolean)) || options.scope;
      const own = keepsOwnNames ? ownMarks(type)?.options : undefined;
      const aliases = [own?.name ?? [], own?.aliases ?? []].flat().filter((each) => each !== name);
      return define(new BeanDeclaration(key, { ...options, class: type, scope, aliases }));
    }
    case 'ConstantValue': {
      const { value } = raw;
      if (value === undefined || isThenable(value)) return made(() => value);
      return define(new BeanDeclaration(key, { ...options, value }));
    }
    case 'DynamicValue':
      return made(() => raw.value(context));
    case 'Factory':
      return made(() => raw.factory(context));
    case 'ResolvedValue':
      return made(
        raw.factory,
        raw.metadata.arguments.map((element) => requestFor(pointOf(element), undefined)),
      );
  }
}

/** `targetName` is that of a binding of the same modules. With neither name, the alias leads to a bean. */
function defineAlias(
  raw: Alias,
  name: string,
  targetName: string | undefined,
  inherited: string | undefined,
  registry: BeanRegistry,
): Definition {
  const target = targetName ?? inherited ?? raw.targetServiceIdentifier;
  const request: Request = typeof target === 'string' ? { kind: 'bean', name: target } : { kind: 'bean', type: target };
  const options = { name, scope: 'prototype', factory: (value: unknown) => value, inject: [new Dependency(request)] };
  const definition = define(new BeanDeclaration(raw.serviceIdentifier, options));
  const targets = typeof target === 'string' ? [registry.find(target)] : registry.visibleOfType(target);
  const isNew = (type: BeanType): boolean => !targets.some((bean) => bean?.definition.types.includes(type));
  return { ...definition, beanClass: undefined, types: targetName ? [] : definition.types.filter(isNew) };
}

function bindingOf({ raw, accepts, isPlain }: Entry, context: ResolutionContext): ModuleBinding {
  const { serviceIdentifier: identifier, scope, onActivation, onDeactivation } = raw;
  return {
    identifier,
    accepts,
    isPlain,
    isPerResolution: scope === 'Request',
    onActivation: onActivation && ((value) => onActivation(context, value)),
    onDeactivation,
  };
}

function entriesOf(
  raw: RawBinding,
  byIdentifier: ReadonlyMap<ServiceId, readonly RawBinding[]>,
  registry: BeanRegistry,
): Entry[] {
  const reached = new Set([raw]);
  for (const each of reached) {
    if (each.type !== 'ServiceRedirection') continue;
    for (const next of byIdentifier.get(each.targetServiceIdentifier) ?? []) reached.add(next);
  }
  const targets = [...reached].filter((each) => each !== raw && each.type !== 'ServiceRedirection');
  if (raw.type === 'ServiceRedirection' && reached.size === 1) return aliasesOfOutside(raw, registry);
  return (targets.length > 0 ? targets : [undefined]).map((target) => {
    const { isSatisfiedBy: accepts, serviceIdentifier: identifier } = target ?? raw;
    return { raw, target, accepts, isPlain: holds(() => accepts(subjectOf({ identifier }))) };
  });
}

/** An alias passes a request's name and tags on. Only the binding of a module can answer those. */
function aliasesOfOutside(raw: Alias, registry: BeanRegistry): Entry[] {
  const above = registry.bindingsOf(raw.targetServiceIdentifier);
  if (above.length === 0) {
    return [{ raw, accepts: ({ name, tags }) => name === undefined && tags.size === 0, isPlain: true }];
  }
  return above
    .filter((bean) => bean.registry === above[0]?.registry)
    .map(({ name, definition }) => {
      const { accepts, isPlain } = definition.binding as ModuleBinding;
      return { raw, inherited: name, accepts, isPlain };
    });
}

/** A constraint may take for granted that a request has a parent. */
function holds(test: () => boolean): boolean {
  try {
    return test();
  } catch {
    return false;
  }
}

/**
 * The only binding of a string has that name. Any other is numbered past the names of the ancestors,
 * since two modules that bind `HandlerMapping` mean two mappings, and one must not hide the other.
 */
function namesFor(entries: readonly Entry[], registry: BeanRegistry): Map<Entry, string> {
  const rivals = groupBy(entries, ({ raw }) => raw.serviceIdentifier);
  const counts = new Map<string, number>();
  const nameOf = ({ raw, isPlain }: Entry): string => {
    const identifier = raw.serviceIdentifier;
    if (typeof identifier === 'string' && isPlain && rivals.get(identifier)?.length === 1) return identifier;
    const source = raw.type === 'Instance' ? raw.implementationType : identifier;
    if (source === undefined) return '';
    const stem = typeof source === 'string' ? source : defaultBeanName(source);
    let count = (counts.get(stem) ?? 0) + 1;
    while (registry.find(`${stem}#${count}`)) count++;
    counts.set(stem, count);
    return `${stem}#${count}`;
  };
  return new Map(entries.map((entry) => [entry, nameOf(entry)]));
}

function typeOf(identifier: ServiceId): BeanType[] {
  return typeof identifier === 'string' ? [] : [identifier];
}
