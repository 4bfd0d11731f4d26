import type { ApplicationContext } from './application-context.js';
import type { Environment } from '../environment/environment.js';
import type { Awaitable } from '../flow/awaitable.js';

// A bean that has one of these methods is called, whether or not it names the interface.

/** A bean with this method is told its name, before any init callback. */
export interface BeanNameAware {
  setBeanName(name: string): Awaitable<void>;
}

/** A bean with this method is given the environment of its context, before any init callback. */
export interface EnvironmentAware {
  setEnvironment(environment: Environment): Awaitable<void>;
}

/** A bean with this method is given the context that declares it, before any init callback. */
export interface ApplicationContextAware {
  setApplicationContext(context: ApplicationContext): Awaitable<void>;
}

/** A bean's `afterPropertiesSet` is called after its `@PostConstruct` methods, and before its definition's `init`. */
export interface InitializingBean {
  afterPropertiesSet(): Awaitable<void>;
}

/** A bean's `afterSingletonsInstantiated` is called once all the singletons of its context that are not lazy exist. */
export interface SmartInitializingSingleton {
  afterSingletonsInstantiated(): Awaitable<void>;
}

/**
 * A bean's `destroy` is called after its `@PreDestroy` methods, and before its definition's `destroy`. The method takes
 * no parameters.
 */
export interface DisposableBean {
  destroy(): Awaitable<void>;
}
