import { MvcError } from '../errors/mvc-error.js';
import { relaxed } from '../text/relaxed-key.js';

const MAX_DEPTH = 100;
// A few short properties that each repeat the next can stand for gigabytes.
const MAX_LOOKUPS = 100_000;
const MAX_LENGTH = 16 * 1024 * 1024;

/** With `isExact`, no other spelling of the key counts. */
type LookUp = (key: string, isExact: boolean) => string | undefined;

/** One resolution of the `${key:default}` placeholders in a text. */
export class PlaceholderResolution {
  readonly #lookUp: LookUp;
  readonly #lenient: boolean;
  readonly #visiting: string[] = [];
  #depth = 0;
  #lookups = 0;

  constructor(lookUp: LookUp, lenient = false) {
    this.#lookUp = lookUp;
    this.#lenient = lenient;
  }

  resolve(text: string): string {
    if (!text.includes('${')) return text;
    if (++this.#depth > MAX_DEPTH) throw this.#error(`Placeholders are nested over the limit of ${MAX_DEPTH} levels`);
    const closers = matchBraces(text);
    let result = '';
    let done = 0;
    for (let start = text.indexOf('${'); start >= 0; start = text.indexOf('${', done)) {
      const end = closers.get(start + 1);
      if (end === undefined) {
        result += text.slice(done, start + 2);
        done = start + 2;
      } else {
        // Two backslashes stand for one, and one that is left over makes the placeholder plain text.
        let slashes = 0;
        while (start - slashes > done && text[start - slashes - 1] === '\\') slashes++;
        const isEscaped = slashes % 2 === 1;
        result +=
          text.slice(done, start - Math.ceil(slashes / 2)) +
          (isEscaped ? '${' : this.#replace(text.slice(start + 2, end)));
        done = isEscaped ? start + 2 : end + 1;
      }
      if (result.length > MAX_LENGTH) throw this.#error('Placeholders expand over the limit of 16 Mi characters');
    }
    this.#depth--;
    return result + text.slice(done);
  }

  /** The value of `key`, itself resolved. */
  valueOf(key: string): string | undefined {
    if (++this.#lookups > MAX_LOOKUPS) throw this.#error(`Placeholders need over ${MAX_LOOKUPS} look-ups`);
    // In `pool-size: ${poolSize:5}`, the placeholder is not the property itself.
    const isExact = this.#visiting.some((each) => relaxed(each) === relaxed(key));
    const raw = this.#lookUp(key, isExact);
    if (raw === undefined) return undefined;
    if (this.#visiting.includes(key)) {
      throw new MvcError(
        'MVC_PLACEHOLDER',
        `Placeholders refer to each other: ${[...this.#visiting, key].join(' -> ')}.`,
      );
    }
    this.#visiting.push(key);
    const value = this.resolve(raw);
    this.#visiting.pop();
    return value;
  }

  #replace(content: string): string {
    const colon = separatorIn(content);
    const whole = colon >= 0 && !content.includes('${') ? this.valueOf(content) : undefined;
    if (whole !== undefined) return whole;

    const key = this.resolve((colon < 0 ? content : content.slice(0, colon)).replaceAll('\\:', ':'));
    const value = this.valueOf(key);
    if (value !== undefined) return value;
    if (colon >= 0) return this.resolve(content.slice(colon + 1));
    if (this.#lenient) return `\${${key}}`;
    throw this.#error(`No property is set for \${${key}}`, ` Set it, or give a default: \${${key}:default}.`);
  }

  #error(message: string, fix = ''): MvcError {
    const holder = this.#visiting.at(-1);
    return new MvcError('MVC_PLACEHOLDER', `${message}${holder ? `, in the value of ${holder}` : ''}.${fix}`);
  }
}

/** Maps the index of each `{` to that of the `}` that closes it. */
function matchBraces(text: string): Map<number, number> {
  const closers = new Map<number, number>();
  const open: number[] = [];
  for (let index = 0; index < text.length; index++) {
    if (text[index] === '{') open.push(index);
    else if (text[index] === '}' && open.length > 0) closers.set(open.pop() as number, index);
  }
  return closers;
}

/** The index of the first colon that is neither escaped nor inside a nested placeholder, or -1. */
function separatorIn(content: string): number {
  let depth = 0;
  for (let index = 0; index < content.length; index++) {
    const character = content[index];
    if (character === '{' && (depth > 0 || content[index - 1] === '$')) depth++;
    else if (character === '}' && depth > 0) depth--;
    else if (character === ':' && depth === 0 && content[index - 1] !== '\\') return index;
  }
  return -1;
}
