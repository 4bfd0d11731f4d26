import {
  type AbstractClass,
  type ApplicationContext,
  bean,
  type Class,
  type Listener,
  type Logger,
  onMissingBean,
  type Warning,
} from '@mvc/core';
import { stricterOf } from '@mvc/core/internal';
import { newContext } from '../dispatcher/context-loader.js';
import {
  type CurrentRequest,
  LocaleContextHolder,
  RequestContextHolder,
  RequestScope,
} from '../servlet/current-request.js';
import { ServletContext } from '../servlet/servlet-context.js';
import { MemorySessionStore } from '../servlet/session/memory-session-store.js';
import { SessionManager } from '../servlet/session/session-manager.js';
import { SessionScope } from '../servlet/session/session-scope.js';
import { SessionStore } from '../servlet/session/session-store.js';
import { ApplicationAvailability } from './availability.js';
import { refusingUnshared } from './checks/distribution-checks.js';
import type { WebAppConfig } from './web-app-config.js';

const HOLDERS = ['requestContextHolder', 'localeContextHolder'];

/** The root context, with the beans and scopes that every web app has. */
export class RootContext {
  readonly context: ApplicationContext;
  readonly availability = new ApplicationAvailability();
  readonly #config: WebAppConfig;
  readonly #sessionClasses = new Set<AbstractClass>();
  #sessions: SessionManager | undefined;

  constructor(
    config: WebAppConfig,
    servletContext: ServletContext,
    readonly currentRequest: CurrentRequest,
    logger: Logger,
    printWarning: (warning: Warning) => void,
  ) {
    const { root = {}, session, listeners = [] } = config;
    const current = currentRequest;
    const scopes = { request: new RequestScope(current), session: new SessionScope(current) };
    this.#config = config;
    this.context = newContext(root.id ?? 'root', undefined, {
      ...root,
      logger,
      printWarning,
      strict: stricterOf(config.strict, root.strict),
      distributed: config.distributed || root.distributed,
      scopes: { ...scopes, ...root.scopes },
    }).register(
      bean(ServletContext, { value: servletContext }),
      bean(ApplicationAvailability, { value: this.availability }),
      bean(RequestContextHolder, { factory: () => new RequestContextHolder(current), lazy: true }),
      bean(LocaleContextHolder, { factory: () => new LocaleContextHolder(current), lazy: true }),
      bean(MemorySessionStore, {
        name: 'sessionStore',
        factory: () => new MemorySessionStore(session, logger),
        conditions: [onMissingBean(SessionStore)],
      }),
    );
    for (const listener of listeners) {
      if (typeof listener === 'function') this.context.register(listener as Class);
      else if ('onApplicationEvent' in listener) this.context.addApplicationListener(listener as Listener);
    }
    servletContext.attributes.set(ServletContext.CONTEXT_ATTRIBUTE, this.context);
  }

  get sessions(): SessionManager {
    if (!this.#sessions) {
      this.#sessions = new SessionManager(
        refusingUnshared(this.context.getBean(SessionStore), this.#config),
        this.#config.session,
        this.context.logger,
      );
      for (const type of this.#sessionClasses) this.#sessions.registerClass(type);
    }
    return this.#sessions;
  }

  /** Follows the current request only for an app whose wiring shows that it will ask for it. */
  inspect(context: ApplicationContext): void {
    for (const { scope, beanClass, dependencies } of context.describe().beans) {
      if (scope === 'session' && beanClass) this.keepInSessions(beanClass);
      if (scope === 'request' || scope === 'session' || dependencies.some(({ name }) => HOLDERS.includes(name))) {
        this.currentRequest.enable();
      }
    }
  }

  /** Lets sessions store and restore instances of the class. */
  keepInSessions(type: AbstractClass): void {
    this.#sessionClasses.add(type);
    this.#sessions?.registerClass(type);
  }
}
