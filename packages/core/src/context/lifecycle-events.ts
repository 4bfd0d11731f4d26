import { ApplicationEvent } from '../events/application-event.js';
import type { ApplicationContext } from './application-context.js';

/** The base of the events that a context publishes about itself. */
export abstract class ApplicationContextEvent extends ApplicationEvent<ApplicationContext> {
  get applicationContext(): ApplicationContext {
    return this.source;
  }
}

/** Every eager singleton exists and the lifecycle beans have started. */
export class ContextRefreshedEvent extends ApplicationContextEvent {}

/** The context is closing. Its beans are still running. */
export class ContextClosedEvent extends ApplicationContextEvent {}

/** `start()` has started the lifecycle beans. */
export class ContextStartedEvent extends ApplicationContextEvent {}

/** `stop()` has stopped the lifecycle beans. */
export class ContextStoppedEvent extends ApplicationContextEvent {}
