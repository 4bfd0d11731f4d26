import { BeanGroup, type BeanSource } from './bean.js';
import { type Definition, FACTORY_PREFIX, withoutFactoryPrefix } from './bean-definition.js';
import type { Feature } from './feature.js';

/** Which feature a bean belongs to. The app's own beans have none of these. */
export type Membership = Pick<Definition, 'feature' | 'internalTo' | 'sees'>;

/** The features whose internal beans can be seen, the nearest first. The context's own machinery sees `everything`. */
export type Sight = readonly string[] | 'everything';

/** Beans that belong to a feature, though they are registered apart from it, such as in another context. */
export class Members extends BeanGroup {
  readonly membership: Membership;

  constructor(
    readonly beans: readonly BeanSource[],
    { feature, internalTo, sees }: Membership,
  ) {
    super();
    this.membership = { feature, internalTo, sees };
  }
}

/** Beans for a child context. They stay where they are listed, unless the maker of that context hands them down. */
export class AddressedBeans extends BeanGroup {
  constructor(
    readonly address: string | undefined,
    readonly beans: readonly BeanSource[],
  ) {
    super();
  }
}

/** A feature among the internal beans of another is that one's own copy. All that it offers is internal too. */
export function partsOfFeature(
  { name, options }: Feature,
  { internalTo, sees: outer = [] }: Membership,
): { name: string; parts: Members[] } {
  const feature = internalTo === undefined ? name : qualified(internalTo, name);
  const sees = internalTo === undefined ? [feature] : [feature, ...outer.slice(outer.indexOf(internalTo))];
  return {
    name: feature,
    parts: [
      new Members(options.beans ?? [], { feature, sees, internalTo }),
      new Members(options.internal ?? [], { feature, sees, internalTo: feature }),
    ],
  };
}

/** That of the `beans` of a bean's feature, also when the bean itself is internal. */
export function offeredBeside({ feature, sees }: Membership): Membership {
  return { feature, sees, internalTo: sees?.[1] };
}

export function asMember(definition: Definition, membership: Membership): Definition {
  const { feature, internalTo } = membership;
  if (feature === undefined) return definition;
  const own = (name: string): string => (internalTo === undefined ? name : qualified(internalTo, name));
  return {
    ...definition,
    ...membership,
    name: own(definition.name),
    aliases: definition.aliases.map(own),
    beanMethods: definition.beanMethods.map((each) => ({ ...each, definition: asMember(each.definition, membership) })),
  };
}

/** `audit:settings`. The feature's own beans still know it as `settings`. */
export function qualified(feature: string, name: string): string {
  const bare = withoutFactoryPrefix(name);
  if (bare.startsWith(`${feature}:`)) return name;
  return `${bare === name ? '' : FACTORY_PREFIX}${feature}:${bare}`;
}

export function canSee(sight: Sight | undefined, { internalTo }: Membership): boolean {
  return internalTo === undefined || sight === 'everything' || (sight?.includes(internalTo) ?? false);
}

/** Whether a bean is known by this name, to the app or to its feature. */
export function hasName(
  { name, aliases, feature, internalTo }: Pick<Definition, 'name' | 'aliases' | 'feature' | 'internalTo'>,
  wanted: string,
): boolean {
  const owner = internalTo ?? feature;
  const names = [name, ...aliases];
  return names.includes(wanted) || (owner !== undefined && names.includes(qualified(owner, wanted)));
}
