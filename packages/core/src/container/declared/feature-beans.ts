import { type Definition, FACTORY_PREFIX, type Recipe, withoutFactoryPrefix } from '../../beans/bean-definition.js';
import { qualified } from '../../beans/membership.js';
import { givenNamesOf, isReplaceable, replaces, typeKeyOf } from '../../beans/replacement.js';
import type { ServiceId } from '../../beans/service.js';
import { addTo } from '../../flow/groups.js';
import type { BeanRegistry } from './bean-registry.js';
import type { ManagedBean } from './managed-bean.js';

/** Has the beans of features give way to the app's, so that the order in which they are listed does not matter. */
export class FeatureBeans {
  readonly #replaced: { readonly offered: Definition; readonly by: string }[] = [];
  /** The `@Bean` methods of configuration classes that are replaced. */
  readonly #dropped = new Set<Recipe>();
  /** The names that beans have now, by the one that they gave up. */
  readonly #renamed = new Map<string, string[]>();

  constructor(private readonly registry: BeanRegistry) {}

  /** Whether a feature's bean is left out, because the app has one in its place, here or in an ancestor. */
  isReplaced(offered: Definition): boolean {
    if (!isReplaceable(offered)) return false;
    if (this.#dropped.has(offered.recipe)) return true;
    const own = this.registry.levels
      .flatMap((level) => beansUnder(level, offered.key, [offered.name, ...offered.aliases]))
      .find(({ definition }) => replaces(definition, offered));
    if (own) this.#replace(offered, own.definition);
    return own !== undefined;
  }

  /** Takes out the features' beans that this one of the app replaces. */
  removeReplacedBy(own: Definition): void {
    if (own.feature !== undefined) return;
    const names = givenNamesOf(own).flatMap((name) => [name, ...(this.#renamed.get(name) ?? [])]);
    for (const { definition } of beansUnder(this.registry, typeKeyOf(own), names)) {
      if (replaces(own, definition) && this.#partsOf(definition).length > 0) this.#replace(definition, own);
    }
  }

  /** A feature's bean that is merely named after its class leaves that name to any other: `settings` becomes `audit:settings`. */
  withFreeName(definition: Definition): Definition {
    for (const name of [definition.name, ...definition.aliases]) {
      const holder = this.registry.find(name);
      if (!holder) continue;
      if (name === definition.name && yieldsName(definition)) return this.#rename(definition);
      if (holder.name !== name || !yieldsName(holder.definition)) continue;
      for (const part of this.#partsOf(holder.definition)) this.registry.redefine(part, this.#rename(part.definition));
    }
    return definition;
  }

  /** What found the feature's bean by name now finds the app's. */
  passNamesOn(addAlias: (name: string, alias: string) => void): void {
    const { registry } = this;
    for (const { offered, by } of this.#replaced.splice(0)) {
      const heir = registry.find(by);
      for (const name of heir ? [offered.name, ...offered.aliases].map(withoutFactoryPrefix) : []) {
        const holder = registry.findFor(name, offered.sees);
        const alias = holder ? qualified(offered.feature as string, name) : name;
        if (holder !== heir && !registry.find(alias)) addAlias(by, alias);
      }
    }
  }

  #rename(definition: Definition): Definition {
    const name = qualified(definition.feature as string, definition.name);
    addTo(this.#renamed, definition.name, name);
    return { ...definition, name };
  }

  #replace(offered: Definition, own: Definition): void {
    const by = withoutFactoryPrefix(own.name);
    this.#replaced.push({ offered, by });
    this.#drop(offered, by, 'it');
    for (const { definition } of offered.beanMethods) {
      this.#dropped.add(definition.recipe);
      const admitted = this.registry.beans.find((bean) => bean.definition.recipe === definition.recipe);
      this.#drop(admitted?.definition ?? definition, by, offered.label);
    }
  }

  #drop(definition: Definition, replacedBy: string, subject: string): void {
    const parts = this.#partsOf(definition);
    for (const part of parts) this.registry.remove(part);
    const reason = `${subject} is replaced by the app's bean "${replacedBy}"`;
    this.registry.skipped.push({ definition: parts[0]?.definition ?? definition, reason, replacedBy });
  }

  /** The registered bean of this definition, and then its `FactoryBean` if it has one. */
  #partsOf({ name, recipe }: Definition): ManagedBean[] {
    const bare = withoutFactoryPrefix(name);
    const parts = [bare, FACTORY_PREFIX + bare].flatMap((each) => this.registry.findLocal(each) ?? []);
    return parts.some(({ definition }) => definition.recipe === recipe) ? parts : [];
  }
}

function beansUnder(level: BeanRegistry, key: ServiceId | undefined, names: readonly string[]): ManagedBean[] {
  const typed = key === undefined || typeof key === 'string' ? [] : level.localOfType(key);
  const bound = [...(key === undefined ? [] : [key]), ...names].flatMap((each) => level.localBindingsOf(each));
  return [...new Set([...typed, ...bound, ...names.flatMap((name) => level.findLocal(name) ?? [])])];
}

function yieldsName(definition: Definition): boolean {
  return isReplaceable(definition) && !definition.isNameGiven;
}
