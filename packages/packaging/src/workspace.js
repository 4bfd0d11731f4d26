import { execFile } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

export const REPOSITORY = fileURLToPath(new URL('../../..', import.meta.url));
export const TSC = createRequire(import.meta.url).resolve('typescript/bin/tsc');

/** Every package that is not private, so that a new one is checked without being listed anywhere. */
export const PUBLIC_PACKAGES = readdirSync(join(REPOSITORY, 'packages'))
  .map((folder) => ({ folder, directory: join(REPOSITORY, 'packages', folder) }))
  .filter(({ directory }) => existsSync(join(directory, 'package.json')))
  .map((each) => ({ ...each, manifest: JSON.parse(readFileSync(join(each.directory, 'package.json'), 'utf8')) }))
  .filter(({ manifest }) => !manifest.private);

/** Gives the standard output. A failure has both outputs in its message. */
export async function run(cwd, program, ...args) {
  // What a package manager passes to its scripts would steer the one that is started here.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED_SETTING.test(name)));
  try {
    return (await promisify(execFile)(program, args, { cwd, env, maxBuffer: Infinity })).stdout;
  } catch (cause) {
    throw new Error(`${[program, ...args].join(' ')} failed:\n${cause.stdout ?? ''}${cause.stderr || cause.message}`, {
      cause,
    });
  }
}

const INHERITED_SETTING =
  /^(npm_(package|lifecycle)_|npm_config_(local_prefix|link_workspace_packages|verify_deps_before_run|overrides|frozen_lockfile)$)/;

/** The pnpm that runs this script, which need not be on the PATH. */
export function pnpm(cwd, ...args) {
  const own = process.env.npm_execpath ?? '';
  return /pnpm\.c?js$/.test(own) ? run(cwd, process.execPath, own, ...args) : run(cwd, 'pnpm', ...args);
}

export async function build() {
  await run(REPOSITORY, process.execPath, TSC, '--build', ...PUBLIC_PACKAGES.map(({ directory }) => directory));
  await run(REPOSITORY, process.execPath, 'packages/packaging/src/bundle.js');
}

/** Runs a script's steps. Each gives its problems, and one that fails does not stop the next. */
export async function runSteps(steps) {
  for (const [name, step] of Object.entries(steps)) {
    const start = performance.now();
    const problems = (await step().catch((error) => [error.message])) ?? [];
    console.log(
      `${problems.length > 0 ? 'FAIL' : 'ok  '} ${name} (${Math.round((performance.now() - start) / 1000)} s)`,
    );
    for (const problem of problems) console.log(problem.replace(/^/gm, '     '));
    if (problems.length > 0) process.exitCode = 1;
  }
}
