import { existsSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { messageOf, MvcError, type Problem, type PropertySettings, StartupError, type Strictness } from '@mvc/core';
import {
  badFile,
  isSubclass,
  type KeyPath,
  readDocument,
  standardEnvironment,
  stricterOf,
  type TextDocument,
} from '@mvc/core/internal';
import { FrameworkServlet } from '../../dispatcher/framework-servlet.js';
import { printPath } from '../../http/text/print-path.js';
import type { ServletDefinition, WebAppConfig } from '../web-app-config.js';
import { PROPERTY_KEYS } from './dispatcher-keys.js';
import { withOutsideSettings } from './outside-settings.js';
import { isMinor, object, read, type Reading } from './readers.js';
import { mayDeclareServlets, missingServlets, twinServlets } from './servlet-names.js';
import { unreadFiles, usualFiles } from './usual-files.js';
import { WEB_APP } from './web-app-keys.js';

/** A configuration, or the path of a YAML, JSON or JavaScript file that holds one. */
export type ConfigSource = WebAppConfig | string | URL;

/** What a command line or a test changes in a configuration, before its placeholders are resolved. */
export interface ConfigOverrides {
  /** Profiles to activate in addition to those of the configuration. */
  readonly profiles?: readonly string[];
  /**
   * Properties of the form `--key=value`. They win over all other properties, and are read instead of this process's
   * arguments.
   */
  readonly args?: readonly string[];
  /** Replaces `server.port`. */
  readonly port?: number;
  /** The app is at least this strict, whatever its configuration says. */
  readonly strict?: Strictness;
}

const MODULE = /\.[cm]?[jt]s$/;
const DISABLED = Symbol('disabled servlets');
const WARNINGS = Symbol('the warnings of a configuration');
const WHERE = Symbol('finds the line of a key');

/** Configurations that have been read. Reading one again would resolve what its placeholders stood for a second time. */
const loaded = new WeakSet<object>();

/** If its only mistakes are in single settings, `checkRest` gets it without those, and adds what else is wrong. */
export async function readConfig(
  source: ConfigSource,
  overrides?: ConfigOverrides,
  checkRest?: (config: WebAppConfig) => Promise<readonly Problem[]>,
): Promise<WebAppConfig> {
  const file = fileOf(source);
  if (!file && !overrides && loaded.has(source as object)) return source as WebAppConfig;
  const document = file ? await readFile(file) : { value: source, lineOf: () => undefined };
  const given = withProperties((document.value ?? {}) as WebAppConfig, overrides);
  // Variables and arguments may also say where the other properties are.
  const args = given.root?.args;
  const outermost = given.root?.environment ?? standardEnvironment('root', Array.isArray(args) ? { args } : {});
  const first = withOutsideSettings(given, outermost).config as WebAppConfig;
  const baseDirectory = resolve(
    file ? dirname(file) : '.',
    typeof first.baseDirectory === 'string' ? first.baseDirectory : '.',
  );
  const where = (path: KeyPath): string | undefined =>
    file && [file, document.lineOf(path)].filter(Boolean).join(', line ');

  // The root's properties are needed first, to resolve the placeholders in all the rest.
  const settings = Object.fromEntries(Object.entries(first.root ?? {}).filter(([key]) => key in PROPERTY_KEYS));
  const early: Reading = { baseDirectory, environment: standardEnvironment('root', {}), problems: [], where };
  const own = (await read(object(PROPERTY_KEYS), settings, ['root'], early)) as WebAppConfig['root'];
  const properties: PropertySettings = {
    baseDirectory,
    ...(file && { propertyFiles: usualFiles(baseDirectory) }),
    ...own,
  };
  const environment = own?.environment ?? standardEnvironment('root', properties);
  const reading: Reading = {
    baseDirectory,
    environment,
    problems: [],
    where: (path) => environment.sourceOf(printPath(['mvc', ...path])) ?? where(path),
  };

  const outside = withOutsideSettings(given, environment);
  const config = (await read(
    WEB_APP,
    overridden(outside.config as WebAppConfig, overrides),
    [],
    reading,
  )) as WebAppConfig;
  const { problems } = reading;
  const failure = (others: readonly Problem[] = []): StartupError =>
    new StartupError(file ? basename(file) : 'The application', [...problems, ...others]);
  if (problems.every(isMinor)) {
    problems.push(
      ...twinServlets(config, where),
      ...(mayDeclareServlets(config) ? [] : missingServlets(config, where)),
    );
  }
  if (!problems.every(isMinor)) throw failure();
  const enabled = config.servlets.filter((servlet) => servlet.enabled !== false);
  const servlets = enabled.map((servlet) => ({
    baseDirectory,
    ...(file && !MODULE.test(file) && expectedModule(servlet)),
    ...servlet,
  }));
  const strict = overrides?.strict && { strict: stricterOf(config.strict, overrides.strict) };
  const result = { ...config, ...strict, baseDirectory, root: { ...properties, ...config.root }, servlets };
  const warnings = [...outside.warnings, ...unreadFiles(result), ...idleKeys(servlets)];
  // A symbol is kept by those who copy the configuration to change it.
  if (file) Reflect.set(result, WHERE, where);
  if (warnings.length > 0) Reflect.set(result, WARNINGS, warnings);
  if (enabled.length < config.servlets.length) {
    Reflect.set(
      result,
      DISABLED,
      config.servlets.filter((each) => !enabled.includes(each)),
    );
  }
  if (problems.length > 0) throw failure(await checkRest?.(result));
  loaded.add(result);
  return result;
}

/** The mistakes that loading found and that do not stop an app. */
export function warningsOfConfig(config: WebAppConfig): readonly Problem[] {
  return (Reflect.get(config, WARNINGS) as Problem[] | undefined) ?? [];
}

export function disabledServletsOf(config: WebAppConfig): WebAppConfig['servlets'] {
  return (Reflect.get(config, DISABLED) as WebAppConfig['servlets'] | undefined) ?? [];
}

/** The configuration with the servlets that the root's beans declare. */
export function withServlets(config: WebAppConfig, added: readonly ServletDefinition[]): WebAppConfig {
  const enabled = added.filter((servlet) => servlet.enabled !== false);
  const disabled = [...disabledServletsOf(config), ...added.filter((servlet) => !enabled.includes(servlet))];
  const warnings = [...warningsOfConfig(config), ...idleKeys(enabled)];
  return Object.assign(
    { ...config, servlets: [...config.servlets, ...enabled] },
    { [DISABLED]: disabled, [WARNINGS]: warnings },
  );
}

/** The check that loading has to put off while a bean may still declare a servlet. */
export function stillMissingServlets(config: WebAppConfig): Problem[] {
  const servlets = [...config.servlets, ...disabledServletsOf(config)];
  return missingServlets({ ...config, servlets }, (path) => placeInConfig(config, path));
}

/** The file of a configuration that came from one, with the line of a key if that is known. */
export function placeInConfig(config: WebAppConfig, path: KeyPath): string | undefined {
  return (Reflect.get(config, WHERE) as Reading['where'] | undefined)?.(path);
}

function withProperties(config: WebAppConfig, { profiles, args }: ConfigOverrides = {}): WebAppConfig {
  const { root } = config;
  const settings = {
    ...(profiles && { profiles: [root?.profiles ?? [], profiles].flat() }),
    ...(args && { args: [root?.args ?? [], args].flat() }),
  };
  return profiles || args ? { ...config, root: { ...root, ...settings } } : config;
}

function overridden(config: WebAppConfig, { port }: ConfigOverrides = {}): WebAppConfig {
  return port === undefined ? config : { ...config, server: { ...config.server, port } };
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

/** In a file, a servlet with nothing to serve is a mistake, so its default module must exist. */
function expectedModule({ name, resources, viewControllers }: ServletDefinition): Partial<ServletDefinition> {
  return resources || viewControllers ? {} : { namespace: `${name}-servlet` };
}

/** Keys that do something only beside another. */
function idleKeys(servlets: WebAppConfig['servlets']): Problem[] {
  return servlets.flatMap(({ name, host, port, class: type, beans, scan }) => {
    const problems: Problem[] = [];
    const report = (what: string, Fix: string): void =>
      void problems.push({ code: 'MVC_IGNORED_OPTION', message: `The servlet "${name}" ${what}.`, details: { Fix } });
    if (host !== undefined && port === undefined) {
      report('has a host but no port', 'Give it a port, or set server.host.');
    }
    if (type && !isSubclass(type, FrameworkServlet) && [beans ?? [], scan ?? []].flat().length > 0) {
      report('has no context of its own, so its beans are never made', 'Move them to the root.');
    }
    return problems;
  });
}

function fileOf(source: ConfigSource): string | undefined {
  if (typeof source === 'string') return resolve(source);
  return source instanceof URL ? fileURLToPath(source) : undefined;
}
