import { MvcError } from '../errors/mvc-error.js';
import { requireKnownOptions } from '../errors/require-options.js';
import { BeanGroup, type BeanOptions, type BeanSource } from './bean.js';

/** The beans of a {@link feature}, and when it has them. */
export interface FeatureOptions extends Pick<BeanOptions, 'profile' | 'conditions'> {
  /** The beans that the app may inject, or replace with its own. Default: none. */
  readonly beans?: readonly BeanSource[];
  /** The beans that only this feature's beans can inject. Their names collide with nothing. Default: none. */
  readonly internal?: readonly BeanSource[];
  /** With `true`, a context that lists it gets its beans even if an ancestor has the feature too. Default false. */
  readonly perContext?: boolean;
}

export class Feature extends BeanGroup {
  constructor(
    readonly name: string,
    readonly options: FeatureOptions,
  ) {
    super();
  }
}

const NAME = /^[\w@][\w@./-]{0,213}$/;

/**
 * Makes a named group of beans, which is what a library ships. It stands in `beans` like any bean.
 *
 * @example
 * ```ts
 * const lending = () => feature('lending', { beans: [Loans], internal: [Catalogue] });
 * ```
 */
export function feature(name: string, options: FeatureOptions): BeanSource {
  if (typeof name !== 'string' || !NAME.test(name)) {
    const message = 'A feature needs a name of up to 214 letters, digits and the signs @ . / _ -, such as "audit".';
    throw new MvcError('MVC_BAD_DEFINITION', message);
  }
  requireKnownOptions(`The feature "${name}"`, options, ['beans', 'internal', 'profile', 'conditions', 'perContext']);
  const listed = <T>(key: string, list: readonly T[] = []): T[] => {
    if (Array.isArray(list)) return [...(list as T[])];
    throw new MvcError('MVC_BAD_DEFINITION', `The option ${key} of the feature "${name}" must be a list.`);
  };
  return new Feature(name, {
    beans: listed('beans', options.beans),
    internal: listed('internal', options.internal),
    conditions: listed('conditions', options.conditions),
    profile: options.profile,
    perContext: options.perContext,
  });
}
