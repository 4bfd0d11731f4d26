import { type AbstractClass, type ApplicationContext, type Problem, StartupError } from '@mvc/core';
import { ownBeans } from '@mvc/core/internal';
import type { PathMatching } from '../../http/path/path-matching.js';
import { type DeclaredKind, isController } from '../declarations/mapping-decorators.js';
import { settingsOf } from '../settings/mvc-settings.js';
import { detectRoutes, kindsOf } from './detect-routes.js';
import { type RouteEntry, RouteTable } from './route-table.js';

/** The routes of one context's controllers. */
export class ContextRoutes {
  /** That of ordinary requests. */
  readonly table: RouteTable;
  readonly #tables: Map<DeclaredKind | undefined, RouteTable>;
  readonly #detected = new Map<string, { readonly type: AbstractClass; readonly entries: readonly RouteEntry[] }>();
  readonly #problems: Problem[] = [];
  #isComplete = false;

  constructor(matching: PathMatching) {
    this.table = new RouteTable(matching);
    this.#tables = new Map([[undefined, this.table]]);
  }

  /** The API versions that its routes of every kind name. */
  get versions(): ReadonlyMap<number, string>[] {
    return Array.from(this.#tables.values(), ({ versions }) => versions);
  }

  tableOf(kind: DeclaredKind | undefined): RouteTable {
    if (!kind) return this.table;
    if (!this.#tables.has(kind)) this.#tables.set(kind, new RouteTable(this.table.matching, kind));
    return this.#tables.get(kind) as RouteTable;
  }

  /**
   * The class of a controller that a function makes is known only once it exists. So while the context
   * is still starting, each call looks for the controllers that have become known since the last.
   */
  detect(given: ApplicationContext | undefined): this {
    if (this.#isComplete) return this;
    const { context, servlet } = settingsOf(given);
    for (const bean of ownBeans(context)) {
      const type = bean.beanClass;
      const earlier = this.#detected.get(bean.name);
      if (!isController(type) || earlier?.type === type) continue;
      for (const entry of earlier?.entries ?? []) {
        for (const table of this.#tables.values()) if (table.entries.has(entry)) table.remove(entry);
      }
      const entries = kindsOf([bean]).flatMap((kind) =>
        detectRoutes(bean, context, servlet.options.pathMatch, this.tableOf(kind), this.#problems),
      );
      this.#detected.set(bean.name, { type, entries });
    }
    if (this.#problems.length > 0) throw new StartupError(`Context "${context.id}"`, this.#problems);

    this.#isComplete = context.state === 'active';
    if (this.#isComplete) this.#detected.clear();
    return this;
  }
}
