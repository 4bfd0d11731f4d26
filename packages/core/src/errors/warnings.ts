import { printProblem, type Problem, StartupError, type Warning } from './problem.js';

/** The mistakes of one context that do not stop its start, unless it is strict. */
export class Warnings {
  readonly #printed = new Map<string, Warning>();
  readonly #thrown = new Set<string>();

  constructor(
    readonly isStrict: boolean,
    readonly print: (warning: Warning) => void,
  ) {}

  get all(): Warning[] {
    return [...this.#printed.values()];
  }

  /** Gives the mistakes that must fail the start. When it is not strict there are none, and each is printed once. */
  raise(mistakes: readonly Problem[]): readonly Problem[] {
    if (!this.isStrict) this.printNew(mistakes);
    else for (const mistake of mistakes) this.#thrown.add(printProblem(mistake));
    return this.isStrict ? mistakes : [];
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
