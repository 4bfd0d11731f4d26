import type { BeanSource } from '../beans/bean.js';
import type { BeanScope } from '../beans/extension-points.js';
import type { Converter } from '../conversion/conversion-service.js';
import type { Environment } from '../environment/environment.js';
import type { PropertySettings } from '../environment/standard-environment.js';
import type { Warning } from '../errors/problem.js';
import type { Logger } from '../logging/logger.js';
import type { ApplicationContext } from './application-context.js';

/** What an {@link ApplicationContext} is made of. A child inherits its parent's logger, scopes and converters. */
export interface ApplicationContextOptions extends PropertySettings {
  /** Its name in messages. Default: `application`. */
  readonly id?: string;
  readonly parent?: ApplicationContext;
  readonly beans?: readonly BeanSource[];
  /** Globs of modules whose exported components are registered. One that starts with `!` excludes. */
  readonly scan?: string | readonly string[];
  /** Replaces the standard sources of properties. */
  readonly environment?: Environment;
  readonly logger?: Logger;
  readonly scopes?: Readonly<Record<string, BeanScope>>;
  /** Lets properties be injected as instances of your own classes. */
  readonly converters?: readonly Converter[];
  /** Makes every warning of this context and of its children an error. Default false. */
  readonly strict?: boolean;
}

/** What a web app adds to the options of its root context. */
export interface InternalContextOptions extends ApplicationContextOptions {
  /** Default: the logger's `warn`. */
  readonly printWarning?: (warning: Warning) => void;
}
