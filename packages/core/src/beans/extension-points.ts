import type { Environment } from '../environment/environment.js';
import type { Problem } from '../errors/problem.js';
import type { Awaitable } from '../flow/awaitable.js';
import type { BeanSource } from './bean.js';
import type { BeanDefinition } from './bean-definition.js';
import type { BeanType } from './bean-type.js';

// The container must know these roles before it creates a bean, so they are types: a bean
// extends one, or lists it in `provides`.

/**
 * A bean that stands for what it makes. Its name gives the product; `&name` gives the factory.
 *
 * The product's type is the key of `bean(Key, { class: Factory })`, or the static `objectType`.
 */
export abstract class FactoryBean<T = unknown> {
  /** The type of the product, which lets the container check the wiring before it makes the factory. */
  declare static readonly objectType?: BeanType;

  /** Makes the product. It is called once, unless `isSingleton` gives `false`. */
  abstract getObject(): Awaitable<T>;
  /** Return `false` to be asked for a new product at every injection and look-up. */
  isSingleton?(): boolean;
}

/** Sees each bean of its own context as it is initialised. Returning an object replaces the bean. */
export abstract class BeanPostProcessor {
  /** Is called before the bean's init callbacks. Return an object to replace the bean, or nothing to keep it. */
  postProcessBeforeInitialization?(bean: unknown, name: string): unknown;
  /** Is called after the bean's init callbacks. Return an object to replace the bean, or nothing to keep it. */
  postProcessAfterInitialization?(bean: unknown, name: string): unknown;
}

/** The definitions of a context, while they can still be changed. */
export interface BeanDefinitionRegistry {
  /** The properties and active profiles of the context. */
  readonly environment: Environment;
  /** The definitions of this context, in the order of registration. */
  getBeanDefinitions(): BeanDefinition[];
  /** Adds beans to this context. */
  register(...beans: BeanSource[]): void;
  /** Gives a bean another name in this context. The bean may be an ancestor's. */
  registerAlias(name: string, alias: string): void;
  /** Takes one of this context's own beans away. */
  remove(name: string): void;
  /**
   * Changes these settings of one of this context's own beans. The bean keeps its place in the order of registration.
   */
  update(
    name: string,
    changes: Partial<Pick<BeanDefinition, 'aliases' | 'scope' | 'lazy' | 'primary' | 'order' | 'dependsOn'>>,
  ): void;
  /** Fails the start-up, in one report with the container's own findings. */
  report(problem: Problem): void;
}

/** Edits the definitions of its own context, before they are checked and before any ordinary bean exists. */
export abstract class BeanFactoryPostProcessor {
  /** Is called once, when the context is validated or refreshed. */
  abstract postProcessBeanFactory(registry: BeanDefinitionRegistry): Awaitable<void>;
}

/** Something that runs: started at the end of the refresh, and stopped first when the context closes. */
export abstract class SmartLifecycle {
  /** Lower phases start earlier and stop later. Without one, a bean starts last and stops first. */
  getPhase?(): number;
  /** Return `false` to wait for `context.start()`. */
  isAutoStartup?(): boolean;
  /** Is called when the bean is not running. The context waits for it. */
  abstract start(): Awaitable<void>;
  /** Is called when the bean is running, before any bean is destroyed. The context waits for it. */
  abstract stop(): Awaitable<void>;
  /** Tells the context whether to call `start` or `stop`. */
  abstract isRunning(): boolean;
}

/** A bean that a {@link BeanScope} is asked for. The same object stands for it every time. */
export interface ScopedBean {
  /** The bean's name. It is unique only within its context. */
  readonly name: string;
  /** The `id` of the context that declares the bean. */
  readonly contextId: string;
  /** Makes and initialises a new instance. */
  create(): ScopedInstance;
}

/** One instance of a {@link ScopedBean}. */
export interface ScopedInstance {
  /** The bean, injected and initialised. */
  readonly instance: unknown;
  /** What the container injected, so that a scope which stores beans can leave it out. */
  readonly collaborators: readonly unknown[];
  /** Runs the bean's destroy callbacks. Their errors are logged, never thrown. */
  destroy(): Awaitable<void>;
}

/** Decides how long beans live. Longer-lived beans reach them through proxies that call `get` at every use. */
export abstract class BeanScope {
  /** Gives the current instance, creating one if there is none. */
  abstract get(bean: ScopedBean): unknown;
}
