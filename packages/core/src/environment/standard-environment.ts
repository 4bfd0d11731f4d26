import { resolve } from 'node:path';
import type { Problem } from '../errors/problem.js';
import { Environment } from './environment.js';
import { type FileSetting, profileVariant } from './property-file.js';
import { argumentSource, fileSource, objectSource, type Source, variableSource } from './property-source.js';
import { ignored, PROFILES_ACTIVE } from './spring-keys.js';

/** Where a context's properties come from, unless it is given a whole `Environment`. */
export interface PropertySettings {
  /** Active profiles, besides the parent's and those in the property `mvc.profiles.active`. */
  readonly profiles?: readonly string[];
  /** Defaults, which files, process variables and arguments override. */
  readonly properties?: object;
  /** `.env`, YAML, JSON and `.properties` files. A later file outranks an earlier one. */
  readonly propertyFiles?: readonly string[];
  /** Command-line arguments of the form `--key=value`. Default: this process's. */
  readonly args?: readonly string[];
  /** What relative files and globs start from. Default: the working directory. */
  readonly baseDirectory?: string;
}

/**
 * Highest precedence first: arguments, process variables, `.env` files, other files, `properties`,
 * and then the parent's. A profile's variant of a file outranks every plain file of its kind.
 */
export function standardEnvironment(id: string, settings: PropertySettings, parent?: Environment): Environment {
  const { profiles = [], properties, propertyFiles = [], args, baseDirectory = '.' } = settings;
  const inherited = parent?.sources.filter(({ external }) => external);
  const outside = [
    ...(args || !inherited ? [argumentSource(args ?? process.argv.slice(2))] : []),
    ...(inherited ?? [variableSource()]),
  ];
  const defaults = properties
    ? [objectSource({ name: unusedName(`properties of "${id}"`, parent), values: properties })]
    : [];
  const assemble = (files: readonly Source[]): Environment => {
    const dotenv = files.filter((file) => file.external);
    const others = files.filter((file) => !file.external);
    return Environment.of([...outside, ...dotenv, ...others, ...defaults], profiles).inheriting(parent);
  };

  const files = propertyFiles.map((file) => resolve(baseDirectory, file)).reverse();
  const base = resolve(baseDirectory);
  const settingOf = (known: Environment): FileSetting => ({
    baseDirectory: base,
    property: (key) => known.getProperty(key),
  });
  const beforeFiles = settingOf(assemble([]));
  // A section that names a profile has no say in which profiles are active.
  const unconditional = assemble(files.map((file) => fileSource(file, false, beforeFiles)));
  const active = unconditional.activeProfiles.length > 0 ? unconditional.activeProfiles : ['default'];
  const setting = {
    ...settingOf(unconditional),
    profiles: { active, matches: (text: string) => unconditional.matchesProfiles(text) },
  };
  const plain = files.map((file) => fileSource(file, false, setting));
  const variants = active
    .toReversed()
    .flatMap((profile) =>
      files.map((file) => fileSource(profileVariant(file, profile), true, { ...setting, isVariant: true })),
    );
  return assemble([...variants, ...plain]);
}

// A source of the same name would hide the parent's.
function unusedName(name: string, parent: Environment | undefined): string {
  return parent?.sources.some((source) => source.name === name) ? unusedName(`${name} (child)`, parent) : name;
}

export function sourcesOf(environment: Environment): readonly Source[] {
  return environment.sources;
}

/** The mistakes in the sources of an environment, other than those that its parent has too. */
export function ownProblems(environment: Environment, parent: Environment | undefined): Problem[] {
  const inherited = new Set(parent?.sources.map(({ name }) => name));
  const found = environment.sources.flatMap(({ name, problems = [] }) => (inherited.has(name) ? [] : problems));
  const source = environment.sourceOf(PROFILES_ACTIVE) ?? '';
  const isUnresolved = environment.ownProfiles.length === 0 && environment.springProfiles.join().includes('${');
  return isUnresolved && !inherited.has(source)
    ? [...found, ignored(PROFILES_ACTIVE, source, 'Set the key of its placeholder, or give that a default.')]
    : found;
}
