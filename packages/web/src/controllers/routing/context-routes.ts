import { type AbstractClass, type ApplicationContext, type Problem, StartupError } from '@mvc/core';
import { ownBeans } from '@mvc/core/internal';
import type { PathMatching } from '../../http/path/path-matching.js';
import { type DeclaredKind, isController } from '../declarations/mapping-decorators.js';
import { settingsOf } from '../settings/mvc-settings.js';
import { detectRoutes } from './detect-routes.js';
import { type RouteEntry, RouteTable } from './route-table.js';

/** The routes of one context's controllers. */
export class ContextRoutes {
  readonly table: RouteTable;
  readonly #detected = new Map<string, { readonly type: AbstractClass; readonly entries: readonly RouteEntry[] }>();
  readonly #problems: Problem[] = [];
  #isComplete = false;

  constructor(matching: PathMatching, kind: DeclaredKind | undefined) {
    this.table = new RouteTable(matching, kind);
  }

  /**
   * The class of a controller that a function makes is known only once it exists. So while the context
   * is still starting, each call looks for the controllers that have become known since the last.
   */
  detect(given: ApplicationContext | undefined): RouteTable {
    if (this.#isComplete) return this.table;
    const { context, servlet } = settingsOf(given);
    for (const bean of ownBeans(context)) {
      const type = bean.beanClass;
      const earlier = this.#detected.get(bean.name);
      if (!isController(type) || earlier?.type === type) continue;
      for (const entry of earlier?.entries ?? []) this.table.remove(entry);
      const entries = detectRoutes(bean, context, servlet.options.pathMatch, this.table, this.#problems);
      this.#detected.set(bean.name, { type, entries });
    }
    if (this.#problems.length > 0) throw new StartupError(`Context "${context.id}"`, this.#problems);

    this.#isComplete = context.state === 'active';
    if (this.#isComplete) this.#detected.clear();
    return this.table;
  }
}
