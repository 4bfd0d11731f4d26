import { printProblem, type Problem, StartupError, type Warning } from './problem.js';

/** The mistakes of one context that do not stop its start, unless it is strict. */
export class Warnings {
  readonly #printed = new Map<string, Warning>();

  constructor(
    readonly isStrict: boolean,
    readonly print: (warning: Warning) => void,
  ) {}

  get all(): Warning[] {
    return [...this.#printed.values()];
  }

  /** Gives the mistakes that must fail the start. When it is not strict there are none, and each is printed once. */
  raise(mistakes: readonly Problem[]): readonly Problem[] {
    if (this.isStrict) return mistakes;
    for (const mistake of mistakes) {
      const warning = { ...mistake, text: printProblem(mistake) };
      if (!this.#printed.has(warning.text)) this.print(warning);
      this.#printed.set(warning.text, warning);
    }
    return [];
  }

  /** For a mistake that is found where no report is being gathered. */
  raiseNow(contextId: string, mistake: Problem): void {
    const problems = this.raise([mistake]);
    if (problems.length > 0) throw new StartupError(`Context "${contextId}"`, problems);
  }
}
