import { type Awaitable, BeanScope, type ScopedBean, type ScopedInstance } from '@mvc/core';
import { dataFields } from '@mvc/core/internal';
import type { HttpSession } from '../../http/request/http-session.js';
import type { CurrentRequest } from '../current-request.js';
import { exchangeOf } from '../servlet-exchange.js';
import { ComputedAttribute } from './stored-session.js';

/** A session-scoped bean while one request uses it. */
class LiveBean extends ComputedAttribute {
  readonly instance: object;
  readonly #scoped: ScopedInstance;
  /** A number that equals an injected setting is that setting only in the field that it was injected into. */
  readonly #injected: ReadonlyMap<string, unknown>;
  #isDestroyed = false;

  constructor(scoped: ScopedInstance, stored: unknown) {
    super();
    this.#scoped = scoped;
    this.instance = scoped.instance as object;
    this.#injected = new Map(Object.entries(this.instance).filter(([, value]) => scoped.collaborators.includes(value)));
    for (const [name, value] of Object.entries(stored ?? {})) {
      if (!isObject(this.#injected.get(name))) Reflect.set(this.instance, name, value);
    }
  }

  toStored(): object | undefined {
    if (this.#isDestroyed) return undefined;
    const isInjected = (name: string, value: unknown): boolean =>
      isObject(value)
        ? this.#scoped.collaborators.includes(value)
        : this.#injected.has(name) && this.#injected.get(name) === value;
    return Object.fromEntries(Object.entries(dataFields(this.instance)).filter((field) => !isInjected(...field)));
  }

  destroy(): Awaitable<void> {
    this.#isDestroyed = true;
    return this.#scoped.destroy();
  }
}

/**
 * Keeps a bean's public data fields in the session. Each request that uses the bean gets an instance
 * of its own, injected afresh, which is what lets any process serve any session.
 */
export class SessionScope extends BeanScope {
  constructor(readonly current: CurrentRequest) {
    super();
  }

  get(bean: ScopedBean): unknown {
    const request = this.current.require('A session-scoped bean');
    const access = exchangeOf(request).openSession();
    const session = access.get(true) as HttpSession;
    const name = `mvc.bean.${bean.contextId}.${bean.name}`;
    const held = session.getAttribute(name);
    if (held instanceof LiveBean) return held.instance;

    const live = new LiveBean(bean.create(), held);
    session.setAttribute(name, live);
    // Saved first, since a destroy callback may empty the fields.
    request.onCompletion(async () => {
      try {
        await access.commit();
      } finally {
        await live.destroy();
      }
    });
    return live.instance;
  }
}

function isObject(value: unknown): boolean {
  return typeof value === 'object' && value !== null;
}
