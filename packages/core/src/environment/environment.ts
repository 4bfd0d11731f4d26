import { MvcError } from '../errors/mvc-error.js';
import { PlaceholderResolution } from './placeholders.js';
import { matchesProfiles } from './profile-expression.js';
import { lookUp, lookUpRelaxed, objectSource, type PropertySource, type Source } from './property-source.js';
import { PROFILES_ACTIVE } from './spring-keys.js';

/** What an {@link Environment} is made of. It reads nothing else: no process variables, no files. */
export interface EnvironmentOptions {
  /** Highest precedence first. */
  readonly sources?: readonly PropertySource[];
  /** Active profiles, besides those in the property `mvc.profiles.active`. Default: none. */
  readonly profiles?: readonly string[];
}

const PROFILES_KEY = 'mvc.profiles.active';

/** The properties and active profiles of a context. */
export class Environment {
  #sources: readonly Source[];
  #profiles: readonly string[];

  constructor({ sources = [], profiles = [] }: EnvironmentOptions = {}) {
    this.#sources = sources.map(objectSource);
    this.#profiles = [profiles].flat();
  }

  /** @internal */
  static of(sources: readonly Source[], profiles: readonly string[]): Environment {
    const environment = new Environment({ profiles });
    environment.#sources = sources;
    return environment;
  }

  /** @internal */
  get sources(): readonly Source[] {
    return this.#sources;
  }

  /**
   * The profiles that were given, then those in the property `mvc.profiles.active`. With none of those, they are the ones
   * in `spring.profiles.active`.
   */
  get activeProfiles(): readonly string[] {
    const own = this.ownProfiles;
    return own.length > 0 ? own : this.springProfiles.filter((profile) => !profile.includes('${'));
  }

  /** @internal As `spring.profiles.active` lists them, with any placeholder that is unknown. */
  get springProfiles(): readonly string[] {
    return this.#listed(PROFILES_ACTIVE);
  }

  /** @internal Without Spring's. */
  get ownProfiles(): readonly string[] {
    return [...new Set([...this.#profiles, ...this.#listed(PROFILES_KEY)])];
  }

  /** Evaluates an expression such as `(dev | test) & !cloud`. With no active profile, `default` is active. */
  matchesProfiles(expression: string): boolean {
    const active = this.activeProfiles;
    return matchesProfiles(expression, (profile) => (active.length ? active.includes(profile) : profile === 'default'));
  }

  /** The text from the first source that has the key, with its placeholders resolved. */
  getProperty(key: string): string | undefined {
    return this.#resolution().valueOf(key);
  }

  /** Like `getProperty`, but it throws `MVC_MISSING_PROPERTY` when no source has the key. */
  getRequiredProperty(key: string): string {
    const value = this.getProperty(key);
    if (value === undefined) throw new MvcError('MVC_MISSING_PROPERTY', `The property ${key} is not set.`);
    return value;
  }

  /** The name of the source that answers for `key`. */
  sourceOf(key: string): string | undefined {
    return this.#sources.find((source) => lookUpRelaxed(source, key) !== undefined)?.name;
  }

  /** Replaces `${key}` and `${key:default}`, leaving unknown keys in place. */
  resolvePlaceholders(text: string): string {
    return this.#resolution(true).resolve(text);
  }

  /** Replaces `${key}` and `${key:default}`. An unknown key is an error. */
  resolveRequiredPlaceholders(text: string): string {
    return this.#resolution().resolve(text);
  }

  /** A new environment with the same sources, their files and variables read afresh. */
  reload(): Environment {
    const sources = this.#sources.map((source) => source.reload?.() ?? source);
    return Environment.of(sources, this.#profiles);
  }

  /** @internal Own sources come first, and hide the parent's of the same name. */
  inheriting(parent: Environment | undefined, profiles: readonly string[] = []): Environment {
    if (!parent && profiles.length === 0) return this;
    const own = new Set(this.#sources.map(({ name }) => name));
    const inherited = parent?.sources.filter(({ name }) => !own.has(name)) ?? [];
    return Environment.of(
      [...this.#sources, ...inherited],
      [...this.#profiles, ...[profiles].flat(), ...(parent?.activeProfiles ?? [])],
    );
  }

  /** An unknown placeholder in Spring's key is no error, since that key may be meant for Spring alone. */
  #listed(key: string): string[] {
    const text = this.#resolution(key === PROFILES_ACTIVE).valueOf(key) ?? '';
    return [...new Set(text.split(',').map((profile) => profile.trim()))].filter(Boolean);
  }

  #resolution(lenient = false): PlaceholderResolution {
    return new PlaceholderResolution((key, isExact) => {
      for (const source of this.#sources) {
        const value = isExact ? lookUp(source, key) : lookUpRelaxed(source, key);
        if (value !== undefined) return value;
      }
      return this.#sources.find(({ fallBack }) => fallBack)?.fallBack?.(key);
    }, lenient);
  }
}
