import type { BeanSource } from '../beans/bean.js';
import type { BeanScope } from '../beans/extension-points.js';
import type { Container, ContainerModule } from '../container/declared/inversify.js';
import type { Converter } from '../conversion/conversion-service.js';
import type { Environment } from '../environment/environment.js';
import type { PropertySettings } from '../environment/standard-environment.js';
import { nearest } from '../errors/nearest.js';
import type { Problem, Warning } from '../errors/problem.js';
import { isStrictness, STRICT_LEVELS, type Strictness } from '../errors/strictness.js';
import { unknownOptions } from '../errors/unknown-options.js';
import type { Logger } from '../logging/logger.js';
import type { ApplicationContext } from './application-context.js';

/** What an {@link ApplicationContext} is made of. A child inherits its parent's logger, scopes and converters. */
export interface ApplicationContextOptions extends PropertySettings {
  /** Its name in messages. Default: `application`. */
  readonly id?: string;
  /** The context to ask for the beans that this one lacks. Default: none. */
  readonly parent?: ApplicationContext;
  /** An inversify container to look in after this context, instead of a `parent`. It is not closed with the context. */
  readonly parentContainer?: Container;
  /** Classes, and the results of `bean(…)`. Default: none. */
  readonly beans?: readonly BeanSource[];
  /** inversify modules. What they bind can inject beans, and is found and injected like a bean. */
  readonly modules?: readonly ContainerModule[];
  /** Globs of modules whose exported components are registered. One that starts with `!` excludes. */
  readonly scan?: string | URL | readonly (string | URL)[];
  /** Replaces the standard sources of properties. */
  readonly environment?: Environment;
  /** Default: the parent's, or else one that writes to the console. */
  readonly logger?: Logger;
  /** Your own scopes, by the name that `@Scope` uses. They are added to the parent's. */
  readonly scopes?: Readonly<Record<string, BeanScope>>;
  /** Lets properties be injected as instances of your own classes. */
  readonly converters?: readonly Converter[];
  /** Makes warnings of this context and of its children errors. `'0.3'` means all of them. Default false. */
  readonly strict?: Strictness;
  /** With `false`, no `@Scheduled` method of this context or of its children runs by itself. Default true. */
  readonly scheduling?: boolean;
  /**
   * Says that the app runs as several processes. The start then fails for each thing that this context or a child uses,
   * and still keeps in one process. Default false.
   */
  readonly distributed?: boolean;
  /**
   * Says that this context and its children start only to be looked at, as under `mvc routes`. They then run no schedule,
   * take no stored events and migrate nothing. Default false.
   */
  readonly inspecting?: boolean;
}

/** What a web app adds to the options of its contexts. */
export interface InternalContextOptions extends ApplicationContextOptions {
  /** Default: the logger's `warn`. */
  readonly printWarning?: (warning: Warning) => void;
  /** Set by an app, which checks the keys of its configuration itself, and passes on more than a context knows. */
  readonly areKeysChecked?: boolean;
}

const KEYS = Object.keys({
  id: true,
  parent: true,
  parentContainer: true,
  beans: true,
  modules: true,
  scan: true,
  environment: true,
  logger: true,
  scopes: true,
  converters: true,
  strict: true,
  scheduling: true,
  distributed: true,
  inspecting: true,
  profiles: true,
  properties: true,
  propertyFiles: true,
  args: true,
  baseDirectory: true,
} satisfies Record<keyof ApplicationContextOptions, true>);

/** A subclass may have options of its own, so only what is nearly one of ours is a mistake there. */
export function unknownContextOptions(id: string, options: InternalContextOptions, isSubclass: boolean): Problem[] {
  if (options.areKeysChecked) return [];
  const suspects = Object.entries(options).filter(([key]) => !isSubclass || nearest(key, KEYS) !== undefined);
  return unknownOptions(`The context "${id}"`, Object.fromEntries(suspects), KEYS);
}

export function unknownStrictness(id: string, { strict }: ApplicationContextOptions): Problem[] {
  if (!strict || isStrictness(strict)) return [];
  const message = `The context "${id}" has strict: ${String(strict)}, which is no level. It counts as true.`;
  return [{ code: 'MVC_IGNORED_OPTION', since: '0.3', message, details: { Levels: STRICT_LEVELS.join(', ') } }];
}
