import { type ErrorCode, messageOf, MvcError } from './mvc-error.js';
import type { Strictness } from './strictness.js';

/** One mistake in an application's wiring or configuration. */
export interface Problem {
  /** The kind of mistake, such as `MVC_NO_SUCH_BEAN`. It stays the same in later releases. */
  readonly code: ErrorCode;
  /** What is wrong, in a sentence. */
  readonly message: string;
  /** Labelled lines printed under the message, such as `Needed by` and `Fix`. */
  readonly details?: Readonly<Record<string, string | undefined>>;
  /** For a warning: the lowest level of `strict` that makes it an error. Default `'0.2'`, which is `strict: true`. */
  readonly since?: Exclude<Strictness, boolean>;
}

/** A mistake that does not stop the start, unless `strict` is set. */
export interface Warning extends Problem {
  /** The code, the message and the details, as they are printed. */
  readonly text: string;
}

export const MAX_PRINTED_PROBLEMS = 50;

/** Every problem found while checking a context or a configuration. Its `code` is that of the first. */
export class StartupError extends MvcError {
  constructor(
    subject: string,
    /** Each mistake, for tools. `message` has them all as a printed report. */
    readonly problems: readonly Problem[],
  ) {
    super(problems[0]?.code ?? 'MVC_ILLEGAL_STATE', report(subject, problems));
  }
}

/** A single problem raised as an error, from which a report can take it back. */
export class ProblemError extends MvcError {
  readonly #problem: Problem;

  constructor(problem: Problem) {
    super(problem.code, [problem.message, ...detailLines(problem)].join('\n'));
    this.name = 'MvcError';
    this.#problem = problem;
  }

  get problem(): Problem {
    return this.#problem;
  }
}

/** Runs `action`, adding a framework error to `problems` instead of stopping at it. */
export function collecting<T>(problems: Problem[], action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof MvcError)) throw error;
    problems.push(...problemsOf(error));
    return undefined;
  }
}

export function problemsOf(error: MvcError): readonly Problem[] {
  if (error instanceof StartupError) return error.problems;
  return [error instanceof ProblemError ? error.problem : { code: error.code, message: messageOf(error) }];
}

export function printProblem(problem: Problem): string {
  return [`${problem.code}  ${problem.message}`, ...detailLines(problem)].join('\n');
}

/** The same mistake may be found from several places, such as an advice's from each controller. */
export function distinctProblems(problems: readonly Problem[]): Problem[] {
  return [...new Map(problems.map((problem) => [printProblem(problem), problem])).values()];
}

function report(subject: string, problems: readonly Problem[]): string {
  const entries = problems
    .slice(0, MAX_PRINTED_PROBLEMS)
    .map((problem, index) => `${index + 1}) ${printProblem(problem)}`);
  if (problems.length > entries.length) entries.push(`… and ${problems.length - entries.length} more.`);
  const count = problems.length === 1 ? '1 problem' : `${problems.length} problems`;
  return [`${subject} cannot start: ${count}.`, ...entries].join('\n\n');
}

function detailLines({ details = {} }: Problem): string[] {
  return Object.entries(details).flatMap(([label, text]) => (text ? [`   ${label.padEnd(9)}  ${text}`] : []));
}
