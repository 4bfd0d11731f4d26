/** Brings a database up to date. `mvc migrate` creates the root's beans of this type, with only what they inject. */
export abstract class Migrator {
  /** Returns the names of the migrations that it has applied. */
  abstract migrate(): Promise<readonly string[]>;
}
