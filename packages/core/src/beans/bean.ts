import type { AbstractClass, Class } from '../conversion/value-type.js';
import type { Awaitable } from '../flow/awaitable.js';
import type { BeanType, Token } from './bean-type.js';
import type { Condition } from './condition.js';
import type { Dependency, Injectable } from './dependency.js';

/** How a bean is named, chosen and managed. */
export interface BeanOptions<T = unknown> {
  /** Default: the name of its class or token with a small first letter, such as `loanService`. */
  readonly name?: string;
  /** Other names that find the same bean. Default: none. */
  readonly aliases?: readonly string[];
  /** Types that the bean has besides its class and its key. */
  readonly provides?: readonly BeanType[];
  /** `singleton` (the default), `prototype`, or the name of a registered scope. */
  readonly scope?: string;
  /** Creates the singleton on first use. Its wiring is still checked at start-up. Default false. */
  readonly lazy?: boolean;
  /** Makes it win when one bean of a type is wanted and there are several. Default false. */
  readonly primary?: boolean;
  /** Its place in lists and among listeners, post-processors and strategies. Lower is earlier. Default: last. */
  readonly order?: number;
  /** A profile expression, such as `dev | test`. The bean exists only when it holds. */
  readonly profile?: string;
  /** The bean exists only when all of these hold. */
  readonly conditions?: readonly Condition[];
  /** Names of beans to create before this one, and to destroy after it. */
  readonly dependsOn?: readonly string[];
  /** A method name or a function, called once the bean has its dependencies. */
  readonly init?: string | ((bean: T) => unknown);
  /** A method name or a function, called when the context closes. */
  readonly destroy?: string | ((bean: T) => unknown);
  /**
   * With `false`, only the callbacks that are named here or decorated run. A method that merely has the name of one,
   * such as a library's `destroy()`, is left alone. Default true.
   */
  readonly implicitCallbacks?: boolean;
}

/** An `inject` list that fits these parameters. */
export type InjectList<Parameters extends readonly unknown[]> = {
  readonly [Index in keyof Parameters]: Injectable<Parameters[Index]>;
};

/** The values that an `inject` list supplies. */
export type Injected<List extends readonly unknown[]> = {
  -readonly [Index in keyof List]: List[Index] extends Dependency<infer T>
    ? T
    : List[Index] extends AbstractClass<infer T>
      ? T
      : List[Index] extends Token<infer T>
        ? T
        : never;
};

export interface AnyBeanOptions extends BeanOptions<never> {
  readonly value?: unknown;
  readonly class?: Class;
  readonly factory?: (...args: never[]) => unknown;
  readonly inject?: readonly Injectable[];
}

/** What {@link bean} returns. It holds no instance, so any number of contexts can share it. */
export class BeanDeclaration {
  declare protected readonly isBeanDeclaration: true;
  /** @internal */
  readonly key: BeanType | string;
  /** @internal */
  readonly options: AnyBeanOptions;

  /** @internal */
  constructor(key: BeanType | string, options: AnyBeanOptions) {
    this.key = key;
    this.options = options;
  }
}

export function readDeclaration(declaration: BeanDeclaration): { key: BeanType | string; options: AnyBeanOptions } {
  return { key: declaration.key, options: declaration.options };
}

/** Several beans that stand in a list like one, such as a feature. */
export abstract class BeanGroup {
  declare protected readonly isBeanGroup: true;
}

/** What a context accepts as a bean: a class, the result of {@link bean}, or a group such as a feature. */
export type BeanSource = Class | BeanDeclaration | BeanGroup;

/**
 * Declares a ready-made object as a bean. The context never destroys it.
 *
 * @example
 * ```ts
 * bean(Clock, { value: { now: () => Date.now() } });
 * ```
 */
export function bean<T>(
  key: BeanType<T> | string,
  options: Omit<BeanOptions<T>, 'destroy' | 'scope'> & { readonly value: NoInfer<T> },
): BeanDeclaration;
/**
 * Declares a bean that a function makes. The function may be async.
 *
 * @example
 * ```ts
 * bean(Pool, { inject: [property('db.url')], factory: (url) => new Pool({ connectionString: url }), destroy: 'end' });
 * ```
 */
export function bean<T, Made extends T, const List extends readonly Injectable[] = []>(
  key: BeanType<T> | string,
  options: BeanOptions<NoInfer<Made>> & {
    readonly factory: (...args: NoInfer<Injected<List>>) => Awaitable<Made>;
    readonly inject?: List;
  },
): BeanDeclaration;
/** Declares a bean of a class, under another type or a name. Without `inject`, the class's decorators apply. */
export function bean<T, Made extends T | { getObject(): Awaitable<T> }, Parameters extends unknown[]>(
  key: BeanType<T> | string,
  options: BeanOptions<NoInfer<Made>> & {
    readonly class: new (...args: Parameters) => Made;
    readonly inject?: NoInfer<InjectList<Parameters>>;
  },
): BeanDeclaration;
/** Declares a bean of the class that is its key. */
export function bean<T, Parameters extends unknown[]>(
  key: new (...args: Parameters) => T,
  options?: BeanOptions<NoInfer<T>> & { readonly inject?: NoInfer<InjectList<Parameters>> },
): BeanDeclaration;
export function bean(key: BeanType | string, options: AnyBeanOptions = {}): BeanDeclaration {
  return new BeanDeclaration(key, options);
}
