import { MvcError } from '@mvc/core';
import { BoundedCache } from '../memory/bounded-cache.js';

const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;
const parsed = new BoundedCache<string, MediaType | undefined>(256);

/** A content type, or a range of them such as `text/*`. Names are in lower case. */
export class MediaType {
  /** `type/subtype`, without parameters. */
  readonly essence: string;

  private constructor(
    /** The part before the slash: `text` in `text/html`. */
    readonly type: string,
    /** The part after the slash: `html` in `text/html`. */
    readonly subtype: string,
    /** The parameters by lower-case name, such as `charset`. `q` is not among them. */
    readonly parameters: ReadonlyMap<string, string>,
    /** The `q` parameter of an `Accept` entry, from 0 to 1. It is 1 when there is none. */
    readonly quality: number,
  ) {
    this.essence = `${type}/${subtype}`;
  }

  /** Parses a media type. Returns `undefined` when the text is not one. */
  static parse(text: string): MediaType | undefined {
    return parsed.get(text, MediaType.#read);
  }

  static #read(text: string): MediaType | undefined {
    const [essence = '', ...pairs] = splitOutsideQuotes(text, ';');
    const [type = '', subtype = '', extra] = (essence === '*' ? '*/*' : essence.toLowerCase()).split('/');
    if (!TOKEN.test(type) || !TOKEN.test(subtype) || extra !== undefined || (type === '*' && subtype !== '*')) {
      return undefined;
    }
    const parameters = new Map<string, string>();
    for (const pair of pairs.filter((each) => each.includes('='))) {
      const equals = pair.indexOf('=');
      const name = pair.slice(0, equals).trim();
      const value = pair.slice(equals + 1).trim();
      if (!TOKEN.test(name)) return undefined;
      parameters.set(name.toLowerCase(), /^".*"$/s.test(value) ? value.slice(1, -1).replace(/\\(.)/g, '$1') : value);
    }
    const quality = Number(parameters.get('q') ?? 1);
    if (!(quality >= 0 && quality <= 1)) return undefined;
    parameters.delete('q');
    return new MediaType(type, subtype, parameters, quality);
  }

  /**
   * Like `parse`, but throws `MVC_BAD_MEDIA_TYPE` when the text is not a media type. Use it for constants in your code.
   */
  static of(text: string): MediaType {
    const type = MediaType.parse(text);
    if (!type) throw new MvcError('MVC_BAD_MEDIA_TYPE', `"${text}" is not a media type.`);
    return type;
  }

  /** The `charset` parameter, in lower case. */
  get charset(): string | undefined {
    return this.parameters.get('charset')?.toLowerCase();
  }

  /** Whether it is a single type, and not a range such as `text/*`. */
  get isConcrete(): boolean {
    return !this.subtype.startsWith('*');
  }

  /** Whether this range covers `other`: `text/*` includes `text/csv`, and `application/*+json` any `+json`. */
  includes(other: MediaType): boolean {
    if (this.type === '*') return true;
    if (this.type !== other.type) return false;
    if (this.subtype === other.subtype || this.subtype === '*') return true;
    return this.subtype.startsWith('*+') && other.subtype.endsWith(this.subtype.slice(1));
  }

  /** Whether either of the two includes the other. */
  isCompatibleWith(other: MediaType): boolean {
    return this.includes(other) || other.includes(this);
  }

  toString(): string {
    const quoted = (value: string): string => (TOKEN.test(value) ? value : `"${value.replace(/["\\]/g, '\\$&')}"`);
    return this.essence + Array.from(this.parameters, ([name, value]) => `; ${name}=${quoted(value)}`).join('');
  }
}

/** Negative when `left` names fewer types than `right`. */
export function bySpecificity(left: MediaType, right: MediaType): number {
  const breadth = ({ type, isConcrete }: MediaType): number => {
    if (type === '*') return 2;
    if (isConcrete) return 0;
    return 1;
  };
  return (
    breadth(left) - breadth(right) ||
    (left.essence === right.essence ? right.parameters.size - left.parameters.size : 0)
  );
}

export function splitOutsideQuotes(text: string, separator: string): string[] {
  const pieces: string[] = [];
  let start = 0;
  let isQuoted = false;
  for (let index = 0; index <= text.length; index++) {
    if (isQuoted && text[index] === '\\' && index + 1 < text.length) index++;
    else if (text[index] === '"') isQuoted = !isQuoted;
    else if (index === text.length || (text[index] === separator && !isQuoted)) {
      pieces.push(text.slice(start, index).trim());
      start = index + 1;
    }
  }
  return pieces;
}
