import { printProblem, type Problem, StartupError, type Warning } from './problem.js';
import { rankOf, type Strictness } from './strictness.js';

/** The mistakes of one context that do not stop its start, unless it is strict. */
export class Warnings {
  strictness: Strictness | undefined;
  print: (warning: Warning) => void = () => {};
  readonly #printed = new Map<string, Warning>();
  readonly #thrown = new Set<string>();

  get isStrict(): boolean {
    return rankOf(this.strictness) > 0;
  }

  get all(): Warning[] {
    return [...this.#printed.values()];
  }

  /** Gives the mistakes that must fail the start at this level of `strict`. Each of the others is printed once. */
  raise(mistakes: readonly Problem[]): readonly Problem[] {
    const errors = mistakes.filter(({ since = '0.2' }) => rankOf(since) <= rankOf(this.strictness));
    for (const error of errors) this.#thrown.add(printProblem(error));
    this.printNew(mistakes);
    return errors;
  }

  /** For mistakes that are found when there is no start left to fail. */
  printNew(mistakes: readonly Problem[]): void {
    for (const mistake of mistakes) {
      const warning = { ...mistake, text: printProblem(mistake) };
      if (this.#thrown.has(warning.text)) continue;
      if (!this.#printed.has(warning.text)) this.print(warning);
      this.#printed.set(warning.text, warning);
    }
  }

  /** For mistakes that are found where no report is being gathered. */
  raiseNow(contextId: string, ...mistakes: Problem[]): void {
    const problems = this.raise(mistakes);
    if (problems.length > 0) throw new StartupError(`Context "${contextId}"`, problems);
  }
}
