import type { ValueType } from '../conversion/value-type.js';
import { requireKnownOptions } from '../errors/require-options.js';
import type { BeanType } from './bean-type.js';
import { BeanDeclaration } from './bean.js';
import { optional, property } from './dependency.js';

/** Where the settings of a {@link settingsBean} come from. */
export interface SettingsOptions<T> {
  /** What the keys of the properties start with, usually the feature's name: `audit`. */
  readonly prefix: string;
  /** The type of each setting, such as `Int` or `Duration`. Declare this object once, outside any function. */
  readonly types: Readonly<Record<keyof T, ValueType>>;
  /** The values for properties that are not set, such as the options of the feature's function. Default: none. */
  readonly defaults?: Partial<T>;
  /** The settings without which the start fails. Default: none. */
  readonly required?: readonly (keyof T)[];
}

/** Two calls for one table of types must give the same function, or the features that hold them would differ. */
const factories = new WeakMap<object, (...values: unknown[]) => object>();

/**
 * Declares a bean that is an object of settings, read from properties with no schema library. A setting that has neither
 * a property nor a default is left out. It throws for a default that is no setting.
 *
 * @example
 * ```ts
 * const Settings = token<{ keep?: number }>('Settings');
 * settingsBean(Settings, { prefix: 'audit', types: { keep: Int }, defaults: { keep: 100 } });
 * ```
 */
export function settingsBean<T extends object>(
  key: BeanType<T>,
  options: SettingsOptions<NoInfer<T>>,
): BeanDeclaration {
  const { prefix, types, defaults = {}, required = [] } = options;
  const names = Object.keys(types);
  requireKnownOptions(prefix, defaults, names);
  const factory =
    factories.get(types) ??
    ((...values) =>
      Object.fromEntries(names.map((name, index) => [name, values[index]]).filter(([, value]) => value !== undefined)));
  factories.set(types, factory);
  const inject = Object.entries<ValueType>(types).map(([name, type]) => {
    const wanted = property(`${prefix}.${name}`, { type, default: Reflect.get(defaults, name) });
    return required.includes(name as keyof T) ? wanted : optional(wanted);
  });
  return new BeanDeclaration(key, { factory, inject, implicitCallbacks: false });
}
