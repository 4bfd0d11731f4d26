import { distinctProblems, type Problem, ProblemError, StartupError } from '../errors/problem.js';

/** What a context keeps in one process, though its app runs as several. */
export class Distribution {
  isOn = false;
  /** Set by an app, which takes the problems itself, to report those of all its contexts together. */
  isHeld = false;
  /** Absent once the start is over. */
  #found: Problem[] | undefined = [];

  constructor(private readonly contextId: string) {}

  report(message: string, Fix: string): void {
    if (!this.isOn) return;
    const problem: Problem = { code: 'MVC_NOT_DISTRIBUTED', message, details: { Fix } };
    if (!this.#found) throw new ProblemError(problem);
    this.#found.push(problem);
  }

  /** Ends the start. What is reported later is thrown. */
  take(): Problem[] {
    const found = distinctProblems(this.#found ?? []);
    this.#found = undefined;
    return found;
  }

  endRefresh(): void {
    const found = this.isHeld ? [] : this.take();
    if (found.length > 0) throw new StartupError(`Context "${this.contextId}"`, found);
  }
}
