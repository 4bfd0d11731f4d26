import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, extname, isAbsolute, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { messageOf, MvcError } from '../errors/mvc-error.js';
import type { Problem } from '../errors/problem.js';
import { badFile } from '../text/document.js';
import { ENTRY_FILE_EXTENSIONS, flatten, readEntries } from '../text/entries.js';
import { compileMessage, type MessageArguments, type MessageFormat } from './message-format.js';
import { canonicalLocale, DEFAULT_LOCALE, localeFallbacks, MessageSource } from './message-source.js';

const BASE = '';
const MAX_LOOK_UPS = 256;

/** The bundles to ask for one locale. */
interface LookUp {
  readonly candidates: readonly string[];
  readonly canonical: string | undefined;
}

/** Compiled messages by locale. Each follows the plural and number rules of the language it is written in. */
class Bundles {
  readonly problems: Problem[] = [];
  readonly #byLocale = new Map<string, Map<string, MessageFormat>>();
  readonly #lookUps = new Map<string, LookUp>();

  constructor(readonly baseLocale = DEFAULT_LOCALE) {}

  /** A code that the locale already has is kept. */
  add(locale: string, entries: ReadonlyMap<string, string>, origin: string): void {
    const bundle = this.#byLocale.get(locale.toLowerCase()) ?? new Map<string, MessageFormat>();
    this.#byLocale.set(locale.toLowerCase(), bundle);
    for (const [code, text] of entries) {
      const warn = (style: string): void => void this.problems.push(badStyle(style, code, origin));
      try {
        if (!bundle.has(code)) bundle.set(code, compileMessage(text, locale || this.baseLocale, warn));
      } catch (cause) {
        const details = {
          Fix: "Correct it, or put a brace that is only text in quotes: '{'. Until then it is shown as it is written.",
        };
        this.problems.push({
          code: 'MVC_BAD_MESSAGE',
          message: `${origin}, message "${code}": ${messageOf(cause)}`,
          details,
        });
        bundle.set(code, () => text);
      }
    }
  }

  get codes(): string[] {
    return [...this.#byLocale.values()].flatMap((bundle) => [...bundle.keys()]);
  }

  find(code: string, args: MessageArguments | undefined, locale: string): string | undefined {
    const { candidates, canonical } = this.#lookUpOf(locale);
    for (const candidate of candidates) {
      const format = this.#byLocale.get(candidate)?.get(code);
      if (format) return format(args, (args && canonical) ?? this.baseLocale);
    }
    return undefined;
  }

  /** `Intl` is slow to read a tag, and a page asks for many messages. */
  #lookUpOf(locale: string): LookUp {
    const known = this.#lookUps.get(locale);
    if (known) return known;
    const lookUp = { candidates: [...localeFallbacks(locale.toLowerCase()), BASE], canonical: canonicalLocale(locale) };
    if (this.#lookUps.size === MAX_LOOK_UPS) this.#lookUps.clear();
    if (lookUp.canonical === locale) this.#lookUps.set(lookUp.canonical, lookUp);
    return lookUp;
  }
}

/** Messages given in code: the base texts, and translations by locale. */
export class StaticMessageSource extends MessageSource {
  readonly #bundles = new Bundles();

  constructor(base: object, translations: Readonly<Record<string, object>> = {}) {
    super();
    this.#bundles.add(BASE, flatten(base), 'The base messages');
    for (const [tag, messages] of Object.entries(translations)) {
      const locale = canonicalLocale(tag);
      if (!locale) throw new MvcError('MVC_BAD_MESSAGE', `"${tag}" is not a language tag such as fr or pt-BR.`);
      this.#bundles.add(locale, flatten(messages), `The messages for ${locale}`);
    }
  }

  findMessage(code: string, args: MessageArguments | undefined, locale: string): string | undefined {
    return this.#bundles.find(code, args, locale);
  }

  /** @internal */
  override findProblems(): readonly Problem[] {
    return this.#bundles.problems;
  }

  /** @internal */
  override listCodes(): string[] {
    return this.#bundles.codes;
  }
}

/** Where a {@link ResourceBundleMessageSource} finds its files. */
export interface ResourceBundleOptions {
  /**
   * A path without language or extension: `i18n/messages`. Of several, the first that has a code wins. A relative
   * one is looked for under the working directory, and then under its context's `baseDirectory`.
   */
  readonly basename: string | URL | readonly (string | URL)[];
  /** The language of the file with no suffix, for its plurals and numbers. Default `en`. */
  readonly baseLocale?: string;
}

/**
 * Messages from `.properties`, YAML or JSON files such as `messages.yaml` and `messages_pt_BR.yaml`.
 * All are read and checked at the start. In the `dev` profile, they are read again when one has changed.
 */
export class ResourceBundleMessageSource extends MessageSource {
  /** One that is relative stands for the bundles that the working directory does not have. */
  #paths: readonly string[];
  readonly #bundles = new Map<string, Bundles>();
  readonly #baseLocale: string | undefined;
  /** Present when it reads changed files again. */
  #fingerprint: string | undefined;
  #isFresh = false;

  constructor({ basename, baseLocale }: ResourceBundleOptions) {
    super();
    this.#baseLocale = baseLocale;
    this.#paths = [basename].flat().map((given) => {
      const path = typeof given === 'string' ? resolve(given) : fileURLToPath(given);
      const mayBeElsewhere = typeof given === 'string' && !isAbsolute(given);
      return mayBeElsewhere && !(existsSync(dirname(path)) && bundleFiles(path).length > 0) ? given : path;
    });
    for (const path of this.#paths.filter((each) => isAbsolute(each))) this.#read(path);
  }

  /** @internal */
  setApplicationContext(context: { readonly baseDirectory?: string; readonly environment: Profiles }): void {
    this.#paths = this.#paths.map((path) => resolve(context.baseDirectory ?? '.', path));
    if (context.environment.matchesProfiles('dev')) this.#fingerprint = '';
    this.#open();
  }

  findMessage(code: string, args: MessageArguments | undefined, locale: string): string | undefined {
    if (this.#fingerprint !== undefined) this.#dropIfChanged();
    for (const path of this.#paths) {
      const message = this.#read(path).find(code, args, locale);
      if (message !== undefined) return message;
    }
    return undefined;
  }

  /** @internal */
  override findProblems(): readonly Problem[] {
    return this.#open().flatMap(({ problems }) => problems);
  }

  /** @internal */
  override listCodes(): string[] {
    return this.#open().flatMap(({ codes }) => codes);
  }

  /** @internal */
  override readsAgain(file: string): boolean {
    const isOwn = (path: string): boolean => dirname(path) === dirname(file) && localeOf(file, path) !== undefined;
    const isBundle = ENTRY_FILE_EXTENSIONS.some((extension) => file.toLowerCase().endsWith(extension));
    return this.#fingerprint !== undefined && isBundle && this.#paths.some(isOwn);
  }

  #open(): Bundles[] {
    return this.#paths.map((path) => this.#read(path));
  }

  #read(path: string): Bundles {
    let bundles = this.#bundles.get(path);
    if (!bundles) this.#bundles.set(path, (bundles = readBundles(resolve(path), this.#baseLocale)));
    return bundles;
  }

  /** The files are looked at once for all the messages of a page. */
  #dropIfChanged(): void {
    if (this.#isFresh) return;
    this.#isFresh = true;
    queueMicrotask(() => (this.#isFresh = false));
    const files = this.#paths.flatMap(bundleFiles).map(({ file }) => {
      const { size, ctimeMs } = statSync(file, { throwIfNoEntry: false }) ?? {};
      return [file, size, ctimeMs];
    });
    const fingerprint = JSON.stringify(files);
    if (fingerprint !== this.#fingerprint) this.#bundles.clear();
    this.#fingerprint = fingerprint;
  }
}

interface Profiles {
  matchesProfiles(expression: string): boolean;
}

function badStyle(style: string, code: string, origin: string): Problem {
  const fix = /^currency$|¤/.test(style)
    ? 'Name the currency: {0, number, ::currency/EUR}.'
    : 'Use a style such as short or integer, or a pattern such as dd/MM/yyyy or #,##0.00.';
  const message = `${origin}, message "${code}": the format "${style}" cannot be followed, so the usual one is used.`;
  return { code: 'MVC_BAD_MESSAGE', message, details: { Fix: fix } };
}

function bundleFiles(path: string): { file: string; locale: string }[] {
  return filesIn(dirname(path)).flatMap((file) => {
    const locale = localeOf(file, path);
    return locale === undefined ? [] : [{ file, locale }];
  });
}

/** Gives `undefined` for a file that is none of this bundle's. */
function localeOf(file: string, path: string): string | undefined {
  const [stem, name] = [basename(file, extname(file)), basename(path)];
  if (stem === name) return BASE;
  return stem.startsWith(`${name}_`) ? canonicalLocale(stem.slice(name.length + 1)) : undefined;
}

function readBundles(path: string, baseLocale: string | undefined): Bundles {
  const files = bundleFiles(path);
  if (files.length === 0) {
    throw badFile(path, undefined, `No message file has this name and ends in ${ENTRY_FILE_EXTENSIONS.join(', ')}.`);
  }
  const bundles = new Bundles(baseLocale);
  for (const { file, locale } of files) bundles.add(locale, readEntries(file), file);
  return bundles;
}

function filesIn(directory: string): string[] {
  try {
    const names = readdirSync(directory);
    return ENTRY_FILE_EXTENSIONS.flatMap((extension) =>
      names.filter((name) => name.toLowerCase().endsWith(extension)),
    ).map((name) => join(directory, name));
  } catch (error) {
    throw badFile(directory, undefined, `The folder cannot be read (${messageOf(error)}).`);
  }
}
