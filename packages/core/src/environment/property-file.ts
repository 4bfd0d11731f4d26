import { existsSync, statSync } from 'node:fs';
import { basename, dirname, extname, resolve } from 'node:path';
import type { Problem } from '../errors/problem.js';
import { badFile } from '../text/document.js';
import {
  type Entries,
  ENTRY_FILE_EXTENSIONS,
  isDotenvFile,
  joinSections,
  readEntries,
  readSections,
} from '../text/entries.js';
import { relaxed } from '../text/relaxed-key.js';
import { PlaceholderResolution } from './placeholders.js';
import {
  CLOUD_PLATFORMS,
  cloudPlatform,
  ignored,
  PROFILES_ACTIVE,
  unreadKeys,
  unreadVariables,
} from './spring-keys.js';

/** What decides which sections of a file apply, and where its imports are. */
export interface FileSetting {
  readonly baseDirectory: string;
  /** Absent while the files are read to find out which profiles are active. */
  readonly profiles?: { readonly active: readonly string[]; matches(expression: string): boolean };
  /** Whether the file is the variant of a profile. */
  readonly isVariant?: boolean;
  /** A property of the arguments and variables, and of the other files once those are known. */
  property(key: string): string | undefined;
}

const ON_PROFILE = ['mvc.config.activate.on-profile', 'spring.config.activate.on-profile', 'spring.profiles'];
const ON_PLATFORM = 'spring.config.activate.on-cloud-platform';
const IMPORT = 'spring.config.import';
const MAX_IMPORTS = 100;

/** The sections of a file that apply, with the files that they import, as one set of entries. */
export function readPropertyFile(file: string, setting: FileSetting): { entries: Entries; problems: Problem[] } {
  if (isDotenvFile(file)) {
    const entries = readEntries(file);
    return { entries, problems: [...shellDefaults(entries, file), ...unreadVariables(entries, file)] };
  }
  const reader = new SectionReader(setting);
  reader.read(file, extname(file), setting.isVariant ?? false);
  return { entries: joinSections(reader.sections, relaxed), problems: reader.problems };
}

/** A section comes before the files that it imports, which so outrank it. */
class SectionReader {
  readonly sections: Entries[] = [];
  readonly problems: Problem[] = [];
  readonly #files = new Set<string>();

  constructor(private readonly setting: FileSetting) {}

  read(file: string, extension: string, isConditional: boolean): void {
    if (this.#files.has(file)) return;
    if (this.#files.add(file).size > MAX_IMPORTS) {
      throw badFile(file, undefined, `Imports are over the limit of ${MAX_IMPORTS} files.`);
    }
    for (const section of readSections(file, extension)) {
      this.problems.push(...unreadKeys(section.keys(), file, [...ON_PROFILE, ON_PLATFORM, IMPORT, PROFILES_ACTIVE]));
      const profiles = ON_PROFILE.flatMap((key) => listAt(section, key)).flatMap((each) =>
        this.#resolved(each).split(','),
      );
      if (!this.#isOnPlatform(section, file)) continue;
      if (profiles.length > 0 && !profiles.some((each) => this.setting.profiles?.matches(each))) continue;
      const isOfProfile = isConditional || profiles.length > 0;
      this.sections.push(this.#withUsableProfiles(section, file, isOfProfile));
      for (const location of listAt(section, IMPORT)) this.#import(location, file, isOfProfile);
    }
  }

  #isOnPlatform(section: Entries, file: string): boolean {
    const [wanted] = listAt(section, ON_PLATFORM).map(relaxed);
    if (wanted === undefined) return true;
    if (!CLOUD_PLATFORMS.has(wanted)) {
      this.problems.push(
        ignored(`${ON_PLATFORM}, with its section,`, file, 'Name a platform such as kubernetes or heroku.'),
      );
    }
    return wanted === cloudPlatform(this.#property('spring.main.cloud-platform'));
  }

  /** Maven would have replaced `@name@`. And what a profile has turned on cannot choose the profiles. */
  #withUsableProfiles(section: Entries, file: string, isOfProfile: boolean): Entries {
    const named = listAt(section, PROFILES_ACTIVE);
    if (named.length === 0) return section;
    const kept = [...section].filter(([key]) => !isAt(key, PROFILES_ACTIVE));
    if (isOfProfile || named.some((each) => /^@.*@$/.test(each))) {
      const fix = isOfProfile ? 'Move it to a section that applies to every profile.' : 'Write the name of a profile.';
      this.problems.push(ignored(PROFILES_ACTIVE, file, fix));
    } else if (section.has(PROFILES_ACTIVE)) return section;
    else kept.push([PROFILES_ACTIVE, named.join(',')]);
    return Object.assign(new Map(kept), { written: section.written, emptyMaps: section.emptyMaps });
  }

  #import(given: string, importer: string, isOfProfile: boolean): void {
    const location = this.#resolved(given);
    const [, optional, kind, path = '', hint] =
      /^(optional:)?(?:([a-z][\w-]+\*?):)?(.*?)(?:\[(\.\w+)\])?$/is.exec(location) ?? [];
    const skip = (fix: string): void => void this.problems.push(ignored(`${IMPORT}=${given}`, importer, fix));
    const extension = hint ?? extname(path);
    if ((kind && kind !== 'file' && kind !== 'classpath') || !ENTRY_FILE_EXTENSIONS.includes(extension.toLowerCase())) {
      return skip(`Only a file can be imported, with a name that ends in ${ENTRY_FILE_EXTENSIONS.join(', ')}.`);
    }

    const folders =
      kind === 'file' ? [this.setting.baseDirectory, '.'] : [dirname(importer), this.setting.baseDirectory];
    const relative = kind === 'classpath' ? path.replace(/^\/+/, '') : path;
    const file = folders.map((folder) => resolve(folder, relative)).find(isFile);
    if (!file) {
      return optional ? undefined : skip('There is no such file. If it may be missing, write optional: before it.');
    }
    this.read(file, extension, isOfProfile);
    for (const profile of this.setting.profiles?.active ?? []) {
      if (isFile(profileVariant(file, profile))) this.read(profileVariant(file, profile), extension, true);
    }
  }

  #resolved(text: string): string {
    return new PlaceholderResolution((key) => this.#property(key), true).resolve(text);
  }

  #property(key: string): string | undefined {
    const own = this.sections.flatMap((section) => [...section].filter(([each]) => relaxed(each) === relaxed(key)));
    return this.setting.property(key) ?? own.at(-1)?.[1];
  }
}

/** `application.yaml` gives `application-dev.yaml`; `.env` gives `.env.dev`. */
export function profileVariant(file: string, profile: string): string {
  if (basename(file).toLowerCase().startsWith('.env')) return `${file}.${profile}`;
  const extension = extname(file);
  return `${file.slice(0, -extension.length)}-${profile}${extension}`;
}

function isAt(key: string, wanted: string): boolean {
  return relaxed(key.replace(/\[\d+\]$/, '')) === relaxed(wanted);
}

/** The items of a list, be it written with commas or with indexes. */
function listAt(section: Entries, wanted: string): string[] {
  const items = [...section].flatMap(([key, text]) => (isAt(key, wanted) ? text.split(',') : []));
  return [...new Set(items.map((each) => each.trim()).filter(Boolean))];
}

function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}

/** To a shell, `${PORT:-5432}` has the default 5432. Here, as in Spring, the default is all that follows the colon. */
function shellDefaults(entries: Entries, file: string): Problem[] {
  return [...entries]
    .filter(([, text]) => /\$\{\w+:-/.test(text))
    .map(([key]) => ({
      code: 'MVC_PLACEHOLDER',
      message: `${key} has a placeholder with ":-", whose default then starts with a minus sign.`,
      details: { Source: file, Fix: 'Write ${NAME:default}, with no minus.' },
      since: '0.3',
    }));
}
