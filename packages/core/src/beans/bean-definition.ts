import type { AbstractClass, Class } from '../conversion/value-type.js';
import type { BeanOptions, BeanSource } from './bean.js';
import type { BeanType } from './bean-type.js';
import type { Condition } from './condition.js';
import type { Request } from './dependency.js';
import type { ModuleBinding } from './service.js';

/** What a context knows of a bean without creating it. */
export interface BeanDefinition {
  /** Unique in its context. */
  readonly name: string;
  /** Other names that find the same bean. */
  readonly aliases: readonly string[];
  /** Every type that the bean can be found by. */
  readonly types: readonly BeanType[];
  /** Its class, when that is known beforehand. */
  readonly beanClass: AbstractClass | undefined;
  /** `singleton`, `prototype`, or the name of a registered scope. */
  readonly scope: string;
  /** Whether the singleton is created on first use, and not at the refresh. */
  readonly lazy: boolean;
  /** Whether it wins when one bean of its type is wanted and there are several. */
  readonly primary: boolean;
  /** Its place in lists of beans. Lower is earlier, and a bean with no order comes last. */
  readonly order: number | undefined;
  /** The names of the beans that are created before it, and destroyed after it. */
  readonly dependsOn: readonly string[];
  /** The name of the feature that brought it. The app's own beans have none. */
  readonly feature?: string;
  /** For an internal bean, the feature whose beans alone can inject it. */
  readonly internalTo?: string;
}

export type Recipe =
  | { readonly kind: 'value'; readonly value: unknown }
  | { readonly kind: 'class'; readonly class: Class }
  | { readonly kind: 'factory'; readonly factory: (...args: never[]) => unknown }
  /** A `@Bean` method of the configuration bean named `owner`. */
  | { readonly kind: 'method'; readonly owner: string; readonly method: (...args: never[]) => unknown }
  /** What the `FactoryBean` named `owner` makes. */
  | { readonly kind: 'product'; readonly owner: string };

/** A property to inject. Without a key, the injected object's entries are copied onto the bean. */
export interface Member {
  readonly key: string | symbol | undefined;
  readonly request: Request;
}

/** A `@Bean` method, as its configuration bean sees it. */
export interface FactoryMethod {
  readonly key: string | symbol;
  readonly isAsync: boolean;
  readonly definition: Definition;
}

/** A definition with all that the container needs to build the bean. */
export interface Definition
  extends BeanDefinition, Pick<BeanOptions<never>, 'init' | 'destroy' | 'implicitCallbacks' | 'profile'> {
  /** What error messages call it: its class, `Config.method`, or its name. */
  readonly label: string;
  /** The type that it was declared under: its class, or the first argument of `bean` or `@Bean`. */
  readonly key: BeanType | undefined;
  /** False for a name that comes from a class or a token. */
  readonly isNameGiven: boolean;
  /** The features whose internal beans it can inject, the nearest first. */
  readonly sees?: readonly string[];
  readonly recipe: Recipe;
  readonly parameters: readonly Request[];
  readonly members: readonly Member[];
  readonly conditions: readonly Condition[];
  /** For a `FactoryBean`, the types of what it makes. */
  readonly productTypes: readonly BeanType[] | undefined;
  readonly beanMethods: readonly FactoryMethod[];
  readonly imports: readonly BeanSource[];
  readonly binding: ModuleBinding | undefined;
}

/** The prefix that asks for a `FactoryBean` itself instead of its product. */
export const FACTORY_PREFIX = '&';

export function withoutFactoryPrefix(name: string): string {
  return name.startsWith(FACTORY_PREFIX) ? name.slice(1) : name;
}
