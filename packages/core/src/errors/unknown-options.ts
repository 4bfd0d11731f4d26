import { nearest } from './nearest.js';
import type { Problem } from './problem.js';

/** Plain JavaScript has no compiler to catch a misspelled option. `subject` starts the sentence. */
export function unknownOptions(subject: string, options: object, known: readonly string[]): Problem[] {
  return Object.keys(options)
    .filter((option) => !known.includes(option))
    .map((option) => {
      const near = nearest(option, known);
      const details = { Fix: near ? `Did you mean ${near}?` : 'Remove it.' };
      return { code: 'MVC_IGNORED_OPTION', message: `${subject} has the unknown option ${option}.`, details };
    });
}
