import { setImmediate as nextTurn } from 'node:timers/promises';
import { bean } from '@mvc/core';
import {
  HttpRequest,
  HttpResponse,
  MemorySessionStore,
  RequestMapping,
  RestController,
  type ServletDefinition,
  type SessionChanges,
  SessionStore,
  type WebAppConfig,
} from '@mvc/web';
import { site } from './site.js';

type Action = (request: HttpRequest, response: HttpResponse) => unknown;

/** Answers late, as a store across a network does, and can be switched off. */
class RemoteStore extends SessionStore {
  readonly memory = new MemorySessionStore();
  readonly saved: string[][] = [];
  isDown = false;

  load(id: string, timeout: number) {
    return this.#call(() => this.memory.load(id, timeout));
  }
  save(id: string, changes: SessionChanges) {
    this.saved.push([...changes.attributes.keys()]);
    return this.#call(() => this.memory.save(id, changes));
  }
  delete(id: string) {
    return this.#call(() => this.memory.delete(id));
  }
  removeAttribute(id: string, name: string) {
    return this.#call(() => this.memory.removeAttribute(id, name));
  }
  lock(id: string, wait: number) {
    return this.#call(() => this.memory.lock(id, wait));
  }

  async #call<T>(action: () => T): Promise<Awaited<T>> {
    for (let turn = 0; turn < 5; turn++) await nextTurn();
    if (this.isDown) throw new Error('secret detail');
    return await action();
  }
}

/** `/set?name=value` and `/all`, and each action under its name. */
export async function sessionApp(
  actions: Record<string, Action> = {},
  config: Partial<WebAppConfig> = {},
  { beans = [], ...servlet }: Partial<ServletDefinition> = {},
) {
  const all: Record<string, Action> = {
    set(request) {
      for (const [name, [value]] of request.parameters) request.getSession().setAttribute(name, value || undefined);
    },
    all(request) {
      const session = request.getSession(false);
      return JSON.stringify(
        session
          ? Object.fromEntries(session.getAttributeNames().map((name) => [name, session.getAttribute(name)]))
          : null,
      );
    },
    ...actions,
  };
  @RestController()
  class Actions {
    @RequestMapping('/{action}')
    run(request: HttpRequest, response: HttpResponse) {
      return all[request.match!.variables.action!]!(request, response);
    }
  }
  const store = new RemoteStore();
  const root = { ...config.root, beans: [bean(SessionStore, { value: store })] };
  return { store, ...(await site({ ...servlet, beans: [Actions, ...beans] }, { ...config, root })) };
}
