import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Core from '@mvc/core';
import type * as Web from '@mvc/web';
import { CommandError } from './command.js';

const EXTENSIONS = ['ts', 'mts', 'js', 'mjs', 'yaml', 'yml', 'json'];

export const PROFILE_OPTION = { profile: { type: 'string', multiple: true } } as const;
export const PROFILE_HELP = {
  '--profile NAME': 'Activates a profile. Repeat it, or separate names with commas.',
  '-- --KEY=VALUE': 'Sets properties, which outrank all others.',
};

/** What the command line says of the app. */
interface ProjectArguments {
  readonly values: { readonly profile?: readonly string[] };
  readonly rest: readonly string[];
}

/** An app's configuration, with the framework that the app itself imports. */
interface Project {
  readonly web: typeof Web;
  readonly config: Web.WebAppConfig;
}

export function findConfig(given: string | undefined): string {
  const file = given ?? EXTENSIONS.map((extension) => `mvc.config.${extension}`).find((name) => existsSync(name));
  if (file === undefined) {
    throw new CommandError(
      `There is no mvc.config.{${EXTENSIONS.join(',')}} in ${resolve()}. Name the configuration file.`,
    );
  }
  if (!existsSync(file)) throw new CommandError(`There is no file ${resolve(file)}.`);
  return resolve(file);
}

export async function loadProject(
  given: string | undefined,
  { values, rest }: ProjectArguments,
  overrides: Pick<Web.ConfigOverrides, 'port' | 'strict'> = {},
): Promise<Project> {
  const file = findConfig(given);
  const web = await loadWeb(file);
  await import('./register.js');
  return { web, config: await web.loadWebAppConfig(file, { profiles: profilesOf(values), args: rest, ...overrides }) };
}

export function profilesOf({ profile }: ProjectArguments['values']): string[] | undefined {
  return profile?.flatMap((names) => names.split(','));
}

export async function loadWeb(file: string): Promise<typeof Web> {
  return (await import(installedFor(file, '@mvc/web'))) as typeof Web;
}

/** The copy that the app's `@mvc/web` uses. */
export async function loadCore(given: string | undefined): Promise<typeof Core> {
  const web = installedFor(findConfig(given), '@mvc/web');
  return (await import(pathToFileURL(createRequire(web).resolve('@mvc/core')).href)) as typeof Core;
}

/** Boots the app without listening, migrating or doing any work of its own, and closes it again. */
export async function withApp<T>({ web, config }: Project, use: (app: Web.WebApp) => Promise<T>): Promise<T> {
  const app = await web.createWebApp({ ...config, root: { ...config.root, inspecting: true } });
  try {
    return await use(app);
  } finally {
    await app.close();
  }
}

/** A copy other than the app's own would not recognise its decorators. */
export function installedFor(file: string, name: string): string {
  try {
    return pathToFileURL(createRequire(file).resolve(name)).href;
  } catch {
    throw new CommandError(`${name} is not installed for ${dirname(file)}. Install the app's dependencies first.`);
  }
}
