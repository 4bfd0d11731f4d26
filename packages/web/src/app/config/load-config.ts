import { existsSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { MvcError, type Problem, type PropertySettings, StartupError } from '@mvc/core';
import {
  badFile,
  type KeyPath,
  messageOf,
  readDocument,
  standardEnvironment,
  type TextDocument,
} from '@mvc/core/internal';
import type { ServletDefinition, WebAppConfig } from '../web-app-config.js';
import { PROPERTY_KEYS } from './dispatcher-keys.js';
import { object, read, type Reading } from './readers.js';
import { WEB_APP } from './web-app-keys.js';

/** A configuration, or the path of a YAML, JSON or JavaScript file that holds one. */
export type ConfigSource = WebAppConfig | string | URL;

/** What a command line or a test changes in a configuration, before its placeholders are resolved. */
export interface ConfigOverrides {
  /** Active besides the configuration's own. */
  readonly profiles?: readonly string[];
  /** Properties of the form `--key=value`. They outrank all others, and take the place of this process's arguments. */
  readonly args?: readonly string[];
  readonly port?: number;
  /** With `true`, the app is strict whatever its configuration says. */
  readonly strict?: boolean;
}

const MODULE = /\.[cm]?[jt]s$/;
const PROPERTY_FILES = ['application.properties', 'application.json', 'application.yml', 'application.yaml'];

/** Configurations that have been read. Reading one again would resolve what its placeholders stood for a second time. */
const loaded = new WeakSet<object>();

/** Reads and checks a configuration, with its placeholders resolved and its modules loaded. It reports every mistake at once. */
export async function loadWebAppConfig(source: ConfigSource, overrides?: ConfigOverrides): Promise<WebAppConfig> {
  const file = fileOf(source);
  if (!file && !overrides && loaded.has(source as object)) return source as WebAppConfig;
  const document = file ? await readFile(file) : { value: source, lineOf: () => undefined };
  const given = overridden((document.value ?? {}) as WebAppConfig, overrides);
  const baseDirectory = resolve(
    file ? dirname(file) : '.',
    typeof given.baseDirectory === 'string' ? given.baseDirectory : '.',
  );
  const where = (path: KeyPath): string | undefined =>
    file && [file, document.lineOf(path)].filter(Boolean).join(', line ');

  // The root's properties are needed first, to resolve the placeholders in all the rest.
  const settings = Object.fromEntries(Object.entries(given.root ?? {}).filter(([key]) => key in PROPERTY_KEYS));
  const early: Reading = { baseDirectory, environment: standardEnvironment('root', {}), problems: [], where };
  const own = (await read(object(PROPERTY_KEYS), settings, ['root'], early)) as WebAppConfig['root'];
  const properties: PropertySettings = {
    baseDirectory,
    ...(file && { propertyFiles: filesBeside(baseDirectory) }),
    ...own,
  };
  const reading: Reading = {
    baseDirectory,
    environment: own?.environment ?? standardEnvironment('root', properties),
    problems: [],
    where,
  };

  const config = (await read(WEB_APP, given, [], reading)) as WebAppConfig;
  if (reading.problems.length === 0) reading.problems.push(...crossChecks(config, where));
  if (reading.problems.length > 0) throw new StartupError(file ? basename(file) : 'The application', reading.problems);
  const enabled = config.servlets.filter((servlet) => servlet.enabled !== false);
  const servlets = enabled.map((servlet) => ({
    baseDirectory,
    ...(file && !MODULE.test(file) && expectedModule(servlet)),
    ...servlet,
  }));
  const result = { ...config, baseDirectory, root: { ...properties, ...config.root }, servlets };
  loaded.add(result);
  return result;
}

function overridden(config: WebAppConfig, { profiles, args, port, strict }: ConfigOverrides = {}): WebAppConfig {
  const { root, server } = config;
  const settings = {
    ...(profiles && { profiles: [root?.profiles ?? [], profiles].flat() }),
    ...(args && { args: [root?.args ?? [], args].flat() }),
  };
  if (profiles || args) config = { ...config, root: { ...root, ...settings } };
  if (strict) config = { ...config, strict };
  return port === undefined ? config : { ...config, server: { ...server, port } };
}

async function readFile(file: string): Promise<TextDocument> {
  if (!existsSync(file)) throw badFile(file, undefined, 'There is no such file.');
  if (/\.(ya?ml|json)$/i.test(file)) return readDocument(file);
  if (!MODULE.test(file)) throw badFile(file, undefined, 'A configuration is a YAML, JSON or JavaScript file.');
  let exported: { default?: { default?: unknown } };
  try {
    exported = (await import(pathToFileURL(file).href)) as typeof exported;
  } catch (cause) {
    throw new MvcError('MVC_BAD_FILE', `${file} could not be loaded: ${messageOf(cause)}`, { cause });
  }
  if (!exported.default) throw badFile(file, undefined, 'It must have the configuration as its default export.');
  return { value: exported.default.default ?? exported.default, lineOf: () => undefined };
}

function filesBeside(directory: string): string[] {
  return [...PROPERTY_FILES.filter((name) => existsSync(resolve(directory, name))), '.env'];
}

/** In a file, a servlet with nothing to serve is a mistake, so its default module must exist. */
function expectedModule({ name, resources, viewControllers }: ServletDefinition): Partial<ServletDefinition> {
  return resources || viewControllers ? {} : { namespace: `${name}-servlet` };
}

function crossChecks({ servlets, filters = [], errorPages = [] }: WebAppConfig, where: Reading['where']): Problem[] {
  const names = servlets.map(({ name }) => name);
  const problem = (path: KeyPath, message: string): Problem => ({
    code: 'MVC_BAD_CONFIGURATION',
    message,
    details: { Where: where(path) },
  });
  const unknownServlets = (key: string, entries: readonly unknown[]): Problem[] =>
    entries.flatMap((entry, index) => {
      const unknownNames = (entry as { servlets?: string[] }).servlets?.filter((name) => !names.includes(name)) ?? [];
      return unknownNames.map((name) =>
        problem([key, index, 'servlets'], `${key}[${index}] names the servlet "${name}", which does not exist.`),
      );
    });
  return [
    ...(names.length === 0 ? [problem(['servlets'], 'There is no servlet.')] : []),
    ...names.flatMap((name, index) =>
      names.indexOf(name) < index ? [problem(['servlets', index], `Two servlets are named "${name}".`)] : [],
    ),
    ...unknownServlets('filters', filters),
    ...unknownServlets('errorPages', errorPages),
  ];
}

function fileOf(source: ConfigSource): string | undefined {
  if (typeof source === 'string') return resolve(source);
  return source instanceof URL ? fileURLToPath(source) : undefined;
}
