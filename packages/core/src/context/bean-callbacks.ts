import type { ApplicationContext } from './application-context.js';
import type { Environment } from '../environment/environment.js';
import type { Awaitable } from '../flow/awaitable.js';

// A bean that has one of these methods is called, whether or not it names the interface.

/** Is told its name, before any init callback. */
export interface BeanNameAware {
  setBeanName(name: string): Awaitable<void>;
}

/** Is given the environment of its context, before any init callback. */
export interface EnvironmentAware {
  setEnvironment(environment: Environment): Awaitable<void>;
}

/** Is given the context that declares it, before any init callback. */
export interface ApplicationContextAware {
  setApplicationContext(context: ApplicationContext): Awaitable<void>;
}

/** Is called after `@PostConstruct` methods and before the definition's `init`. */
export interface InitializingBean {
  afterPropertiesSet(): Awaitable<void>;
}

/** Is called once every eager singleton of its context exists. */
export interface SmartInitializingSingleton {
  afterSingletonsInstantiated(): Awaitable<void>;
}

/** Is called after `@PreDestroy` methods and before the definition's `destroy`. The method takes no parameters. */
export interface DisposableBean {
  destroy(): Awaitable<void>;
}
