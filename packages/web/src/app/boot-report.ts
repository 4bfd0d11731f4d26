import { MvcError, type Problem, StartupError } from '@mvc/core';
import { problemsOf } from '@mvc/core/internal';

/** The problems of all the contexts of an app, which fail its boot together. */
export class BootReport {
  readonly #entries: { readonly servlet: string | undefined; readonly error: MvcError }[] = [];

  get isEmpty(): boolean {
    return this.#entries.length === 0;
  }

  /** Keeps the framework's error that a check throws. `servlet` is undefined for the root. */
  async collect(servlet: string | undefined, check: () => Promise<void>): Promise<void> {
    try {
      await check();
    } catch (error) {
      // Once the root has failed, it refuses to give beans. That is a consequence, and no mistake of its own.
      const isConsequence =
        this.#entries.some((entry) => entry.servlet === undefined) && !(error instanceof StartupError);
      if (isConsequence) return;
      if (!(error instanceof MvcError)) throw error;
      this.#entries.push({ servlet, error });
    }
  }

  addError(error: MvcError | undefined): void {
    if (error) this.#entries.push({ servlet: undefined, error });
  }

  add(servlet: string | undefined, problems: readonly Problem[]): void {
    if (problems.length > 0) this.#entries.push({ servlet, error: new StartupError('The application', problems) });
  }

  throwIfAny(): void {
    const [first, second] = this.#entries;
    if (!first) return;
    if (!second) throw first.error;
    const problems = this.#entries.flatMap(({ servlet, error }) =>
      problemsOf(error).map((each) => ({
        ...each,
        details: { ...(servlet && { Servlet: servlet }), ...each.details },
      })),
    );
    throw new StartupError('The application', problems);
  }
}
