import { MvcError } from '../errors/mvc-error.js';
import { PlaceholderResolution } from './placeholders.js';
import { matchesProfiles } from './profile-expression.js';
import { lookUp, objectSource, type PropertySource, type Source } from './property-source.js';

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

  /** The profiles that were given, then those in the property `mvc.profiles.active`. */
  get activeProfiles(): readonly string[] {
    const listed = this.getProperty(PROFILES_KEY)?.split(',') ?? [];
    return [...new Set([...this.#profiles, ...listed.map((profile) => profile.trim()).filter(Boolean)])];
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
    return this.#sources.find((source) => lookUp(source, key) !== undefined)?.name;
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

  #resolution(lenient = false): PlaceholderResolution {
    return new PlaceholderResolution((key) => {
      for (const source of this.#sources) {
        const value = lookUp(source, key);
        if (value !== undefined) return value;
      }
      return undefined;
    }, lenient);
  }
}
