import type * as Core from '@mvc/core';
import type * as Web from '@mvc/web';
import type { Sessions } from './messages.js';

const DEFAULT_TIMEOUT = 30 * 60_000;

/** The sessions of an app that keeps them in memory. They outlive its beans, and can be handed to another process. */
export class KeptSessions {
  /** A bean that puts the one store in the place of each new app's. */
  readonly bean: Core.BeanSource;
  readonly #store: Web.MemorySessionStore;
  readonly #ids = new Set<string>();

  constructor(web: typeof Web, core: typeof Core, earlier: Sessions) {
    const ids = this.#ids;
    class ListingStore extends web.MemorySessionStore {
      override save(id: string, changes: Web.SessionChanges): Web.SaveOutcome {
        const outcome = super.save(id, changes);
        if (outcome === 'saved') ids.add(id);
        if (ids.size > 2 * this.size) for (const each of ids) if (!this.isAlive(each)) ids.delete(each);
        return outcome;
      }
    }
    const store = (this.#store = new ListingStore());
    for (const [id, attributes] of earlier) store.save(id, { attributes, isNew: true, timeout: DEFAULT_TIMEOUT });
    const postProcessBeanFactory = (registry: Core.BeanDefinitionRegistry): void => {
      const own = registry.getBeanDefinitions().find(({ beanClass }) => beanClass === web.MemorySessionStore);
      if (!own) return;
      registry.remove(own.name);
      registry.register(core.bean(web.MemorySessionStore, { name: own.name, value: store }));
    };
    this.bean = core.bean(core.BeanFactoryPostProcessor, {
      name: 'mvcKeptSessions',
      value: { postProcessBeanFactory },
    });
  }

  get all(): Sessions {
    const sessions: Sessions = new Map();
    for (const id of this.#ids) {
      const attributes = this.#store.load(id, DEFAULT_TIMEOUT);
      if (attributes) sessions.set(id, attributes);
    }
    return sessions;
  }
}
