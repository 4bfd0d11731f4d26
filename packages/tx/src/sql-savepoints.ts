import type { Transaction } from './transaction.js';

const SAVEPOINT =
  /^\s*(?:(savepoint)|(release)|rollback\s+(?:(?:transaction|work)\s+)?to)\s+(?:savepoint\s+)?([^;]+);?\s*$/i;

/** The savepoints that SQL has made in one transaction. A rollback to one takes the events since then with it. */
export class SqlSavepoints {
  readonly #open: { readonly name: string; readonly undoEvents: () => void }[] = [];

  /** Takes each statement that has succeeded. */
  follow(transaction: Transaction, sql: string): void {
    const [, begins, releases, written] = SAVEPOINT.exec(sql) ?? [];
    if (written === undefined) return;
    const name = written.replace(/["'`]/g, '').trim().toLowerCase();
    if (begins) return void this.#open.push({ name, undoEvents: transaction.markEvents() });
    const index = this.#open.findLastIndex((each) => each.name === name);
    if (index < 0) return;
    if (!releases) this.#open[index]?.undoEvents();
    // A savepoint outlives a rollback to it.
    this.#open.length = releases ? index : index + 1;
  }
}
