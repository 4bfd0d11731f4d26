import type { Definition } from '../../beans/bean-definition.js';
import { type BeanType, typeName } from '../../beans/bean-type.js';
import type { UnknownRequest } from '../../beans/dependency.js';
import { hasName } from '../../beans/membership.js';
import { isReplaceable } from '../../beans/replacement.js';
import { type ServiceId, serviceName, type ServiceQuery } from '../../beans/service.js';
import { nearest } from '../../errors/nearest.js';
import { MAX_PRINTED_PROBLEMS, type Problem, ProblemError } from '../../errors/problem.js';
import type { BeanRegistry } from '../declared/bean-registry.js';
import type { Host } from '../declared/host.js';
import type { ManagedBean } from '../declared/managed-bean.js';

const MAX_LISTED_CANDIDATES = 10;

const UNKNOWN_TYPE_FIXES: Record<UnknownRequest['reason'], string> = {
  undecorated: 'Decorate the class with @Component(), or list every parameter in bean(…, { inject: […] }).',
  inherited: 'It inherits its constructor from an undecorated class. Decorate that class, or declare a constructor.',
  unlisted: 'Add it to the inject list, or give it a default value.',
  'no-metadata':
    'The compiler emitted no types, as with standard decorators, tsx and esbuild. List the parameters: @Component({ inject: […] }). On a field, name it: @Inject(Type).',
  'import-cycle':
    'Its class was undefined, so two files import each other. Break the cycle, or use @Inject(() => Type).',
  'import-type':
    'Its class comes from `import type`, or it is a function. Import the class as a value, or use @Inject(token).',
  erased: 'It is an interface, a union, or a class from `import type` or an import cycle. Name it: @Inject(Type).',
  primitive: "A plain value is no bean. Use @Value('key'), or @Inject(token).",
  list: 'Name the type of its items: @InjectAll(Type).',
  property: "Name the type of the property: @Value('key', Type), with String, Int, Boolean or a schema.",
};

/** Finding the fix reads every definition, so it is left out of problems that no report will print. */
export function noSuchBean(
  registry: BeanRegistry,
  host: Host,
  wanted: BeanType | string,
  earlierProblems = 0,
): ProblemError {
  const fix = (): string =>
    outOfReach(registry, host, wanted) ??
    (typeof wanted === 'string' ? nameFix(registry, wanted) : typeFix(registry, wanted));
  return new ProblemError({
    code: 'MVC_NO_SUCH_BEAN',
    message: typeof wanted === 'string' ? `No bean named "${wanted}".` : `No bean of type ${typeName(wanted)}.`,
    details: {
      Searched: [
        ...registry.levels.map(({ id }) => id),
        ...(registry.parentContainer ? ['the parent container'] : []),
      ].join(', '),
      Fix: earlierProblems < MAX_PRINTED_PROBLEMS ? fix() : undefined,
    },
  });
}

export function notAKey(key: unknown): ProblemError {
  const details = { Fix: 'Pass a class, a token or a name. Look for files that import each other.' };
  return new ProblemError({ code: 'MVC_NO_SUCH_BEAN', message: `No bean can be found by ${String(key)}.`, details });
}

/** Modules bind the identifier, but each with a constraint that the request fails. */
export function noSuchBinding(registry: BeanRegistry, { identifier, named, tags }: ServiceQuery): ProblemError {
  const qualifiers = [
    ...(named === undefined ? [] : [`the name "${String(named)}"`]),
    ...Array.from(tags?.keys() ?? [], (key) => `the tag "${String(key)}"`),
  ];
  const refusing = registry.bindingsOf(identifier).slice(0, MAX_LISTED_CANDIDATES);
  return new ProblemError({
    code: 'MVC_NO_SUCH_BEAN',
    message: `No binding of ${serviceName(identifier)} accepts a request with ${qualifiers.join(' and ') || 'no name or tag'}.`,
    details: {
      Refused: refusing.map(({ name }) => `"${name}"`).join(', '),
      Fix: 'Ask with the name or the tag of one of them, or add a binding with no constraint.',
    },
  });
}

export function noUniqueBean(wanted: ServiceId, candidates: readonly ManagedBean[]): ProblemError {
  const listed = candidates.slice(0, MAX_LISTED_CANDIDATES).map(({ name, definition, registry }) => {
    const origin = definition.feature ? ` (of the feature "${definition.feature}")` : '';
    return `"${name}" in ${registry.id}${origin}${definition.primary ? ' (primary)' : ''}`;
  });
  const offered = candidates.find(({ definition }) => isReplaceable(definition));
  const key = offered?.definition.key;
  const toReplace = key
    ? ` To replace the feature's, list bean(${typeName(key)}, { class }) in "${offered.registry.id}".`
    : '';
  return new ProblemError({
    code: 'MVC_NO_UNIQUE_BEAN',
    message: `${candidates.length} beans ${typeof wanted === 'string' ? 'are bound to' : 'have type'} ${serviceName(wanted)}, where one is wanted.`,
    details: { Found: listed.join(', '), Fix: `Make exactly one of them primary, or ask for one by name.${toReplace}` },
  });
}

export function wrongType({ name, definition }: ManagedBean, type: BeanType): ProblemError {
  return new ProblemError({
    code: 'MVC_WRONG_BEAN_TYPE',
    message: `The bean "${name}" is not of type ${typeName(type)}.`,
    details: {
      'Its types': definition.types.map(typeName).join(', '),
      Fix: `Rename it, or have it extend or provide ${typeName(type)}.`,
    },
  });
}

export function unknownType(site: string, reason: UnknownRequest['reason']): Problem {
  const message = `${site} has no usable type.`;
  return { code: 'MVC_UNKNOWN_PARAMETER_TYPE', message, details: { Fix: UNKNOWN_TYPE_FIXES[reason] } };
}

export function circular(steps: readonly string[], fix: string): Problem {
  const details = { Cycle: steps.join(' -> '), Fix: fix };
  return { code: 'MVC_CIRCULAR_DEPENDENCY', message: 'Beans need each other in a cycle.', details };
}

/** Explains a bean that exists, but is switched off, hidden, or in a context that cannot be seen from here. */
function outOfReach(registry: BeanRegistry, host: Host, wanted: BeanType | string): string | undefined {
  const byName = typeof wanted === 'string';
  const matches = (definition: Definition): boolean =>
    byName ? hasName(definition, wanted) : definition.types.includes(wanted);
  const subject = ({ name, feature }: Definition): string =>
    `"${name}" ${feature ? `of the feature "${feature}" ` : ''}${byName ? 'is declared' : 'has this type'}`;

  for (const level of registry.levels) {
    const skipped = level.skipped.find(({ definition }) => matches(definition));
    if (skipped) return `${subject(skipped.definition)}, but ${skipped.reason}.`;
    const hidden = level.beans.find(({ definition }) => matches(definition));
    if (hidden?.definition.internalTo !== undefined) {
      return `${subject(hidden.definition)}, but it is internal: only that feature's beans can inject it. Declare a bean of your own, or do without it.`;
    }
    if (hidden) return `${subject(hidden.definition)} in ${level.id}, but a nearer bean has its name. Rename one.`;
  }
  for (let parent = host.context.parent; parent; parent = parent.parent) {
    if (parent.state === 'new') return `The context "${parent.id}" has no beans yet. Refresh it before its children.`;
  }
  for (const { id, relation, definitions } of host.relatives()) {
    const found = definitions.find(matches);
    if (found) {
      return `${subject(found)}, but lives in the ${relation} context "${id}". Move it to a context that both can see.`;
    }
  }
  return undefined;
}

function nameFix(registry: BeanRegistry, wanted: string): string {
  const names = visibleDefinitions(registry).flatMap(({ name, aliases }) => [name, ...aliases]);
  const near = nearest(wanted, names);
  return near ? `Did you mean "${near}"?` : `Add a bean of this name to "${registry.id}" or an ancestor.`;
}

function typeFix(registry: BeanRegistry, wanted: BeanType): string {
  const definitions = visibleDefinitions(registry);
  const name = typeName(wanted);
  const namesake = definitions.find(({ types }) => types.some((type) => typeName(type) === name));
  if (namesake) {
    return `"${namesake.name}" has another type that is also called ${name}. Is it defined or loaded twice?`;
  }

  const methods = typeof wanted === 'function' ? Object.getOwnPropertyNames(wanted.prototype) : [];
  const lookalike = definitions.find(({ beanClass }) => {
    return beanClass && methods.length > 1 && methods.every((method) => method in beanClass.prototype);
  });
  const add = `Add a bean of this type to "${registry.id}" or an ancestor.`;
  // Method names can agree by chance, so this is only the second guess.
  if (lookalike) return `${add} If "${lookalike.name}" is meant to be one, have it extend or provide ${name}.`;

  const untyped = definitions.find(({ recipe, types }) => recipe.kind === 'method' && types.length === 0);
  if (untyped) return `If ${untyped.label} makes it, say so: @Bean(${name}). Its return type is not known.`;
  return add;
}

function visibleDefinitions(registry: BeanRegistry): Definition[] {
  return registry.levels
    .flatMap((level) => level.beans.map((bean) => bean.definition))
    .filter(({ internalTo }) => internalTo === undefined);
}

export function checked(bean: ManagedBean, instance: unknown, type: BeanType | undefined): unknown {
  if (!type || bean.definition.types.includes(type) || (typeof type === 'function' && instance instanceof type)) {
    return instance;
  }
  throw wrongType(bean, type);
}
