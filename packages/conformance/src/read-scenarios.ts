import { readFileSync } from 'node:fs';
import { basename } from 'node:path';

/** The list in the file that the command line names. Without one, it ends the process. */
export function readScenarios<Scenario>(): Scenario[] {
  const [, script = '', file] = process.argv;
  try {
    if (file === undefined) throw new Error(`Usage: node ${basename(script)} FILE`);
    const scenarios: unknown = JSON.parse(readFileSync(file, 'utf8').replace(/^\uFEFF/, ''));
    if (!Array.isArray(scenarios)) throw new Error(`${file} must hold a list of scenarios.`);
    return scenarios as Scenario[];
  } catch (error) {
    console.error((error as Error).message);
    process.exit(2);
  }
}
