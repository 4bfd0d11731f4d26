import { MvcError } from '@mvc/core';
import { foldCase } from '../http/path/fold-case.js';

/** The mapping of a servlet or a filter: `/exact`, `/prefix/*`, `*.ext`, or `/` for whatever is left. */
export class UrlPattern {
  readonly kind: 'exact' | 'prefix' | 'extension' | 'default';
  readonly segments: readonly string[];
  #folded: UrlPattern | undefined;

  constructor(readonly text: string) {
    const prefix = /^((?:\/[^/*{}?]+)*)\/\*\*?$/.exec(text)?.[1];
    if (prefix !== undefined) this.kind = 'prefix';
    else if (/^\*\.[^/*{}?]+$/.test(text)) this.kind = 'extension';
    else if (text === '/') this.kind = 'default';
    else if (/^(\/[^*{}?]+)?$/.test(text)) this.kind = 'exact';
    else throw new MvcError('MVC_BAD_PATTERN', `The mapping "${text}" is none of /exact, /prefix/*, *.ext and /.`);
    this.segments = (prefix ?? (text || '/')).split('/').slice(1);
  }

  /** `from` is where the path starts, after the context path. */
  matches(path: readonly string[], from: number): boolean {
    const { kind, segments } = this;
    if (kind === 'default') return true;
    if (kind === 'extension') return path.length > from && (path.at(-1) as string).endsWith(this.text.slice(1));
    if (kind === 'exact' && path.length - from !== segments.length) return false;
    for (let index = 0; index < segments.length; index++) if (path[from + index] !== segments[index]) return false;
    return true;
  }

  /** The same, whatever the case. */
  matchesFolded(path: readonly string[], from: number): boolean {
    return (this.#folded ??= new UrlPattern(foldCase(this.text))).matches(path.map(foldCase), from);
  }

  /** Negative when `left` is to be tried first. */
  static compare(left: UrlPattern, right: UrlPattern): number {
    const kinds = ['exact', 'prefix', 'extension', 'default'];
    return kinds.indexOf(left.kind) - kinds.indexOf(right.kind) || right.text.length - left.text.length;
  }
}

/** The patterns of a `mapping` option, each once. */
export function urlPatterns(mapping: string | readonly string[]): UrlPattern[] {
  return [...new Set([mapping].flat())].map((text) => new UrlPattern(text));
}
