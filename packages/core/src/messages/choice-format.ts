/** One `{0,choice,…}` of Java's MessageFormat. */
export interface Choice {
  readonly argument: string;
  /** The key of the option for a value. */
  pick(value: unknown): string;
}

const START = /\{\s*(\w+)\s*,\s*choice\s*,/iy;
const OPTION = /^\s*(-?∞|[-+]?[\d.]+(?:e[-+]?\d+)?)\s*([#<≤])(.*)$/is;

/** Writes each choice of a message as ICU's `select`, over an argument of its own, which it adds to `choices`. */
export function withSelects(text: string, choices: Map<string, Choice>): string {
  let result = '';
  let done = 0;
  for (const index of bare(text)) {
    START.lastIndex = index;
    const start = index >= done && START.exec(text);
    if (!start) continue;
    const from = index + start[0].length;
    const { options, end } = split(text, from);
    result += text.slice(done, index) + select(start[1] as string, options, choices);
    done = end + 1;
  }
  return result + text.slice(done);
}

function select(argument: string, texts: readonly string[], choices: Map<string, Choice>): string {
  const options = texts.map((text) => {
    const [, limit = '', sign, message = ''] = OPTION.exec(text) ?? [];
    const from = Number(limit.replace('∞', 'Infinity'));
    if (!sign || Number.isNaN(from)) throw new Error('An option of a choice must start like 1# or 1<');
    return { from, isOpen: sign === '<', message };
  });
  const name = `choice${choices.size}_${argument}`;
  choices.set(name, {
    argument,
    pick(value) {
      if (value === `{${argument}}`) return 'other';
      const number = Number(value);
      return `is${Math.max(
        0,
        options.findLastIndex(({ from, isOpen }) => (isOpen ? number > from : number >= from)),
      )}`;
    },
  });
  const cases = options.map(({ message }, index) => `is${index} {${withSelects(message, choices)}}`);
  return `{${name}, select, ${cases.join(' ')} other {{${argument}}}}`;
}

/** The options from `from` on, and the place of the brace that ends them. */
function split(text: string, from: number): { options: string[]; end: number } {
  const options: string[] = [];
  let [start, depth] = [from, 0];
  for (const index of bare(text, from)) {
    const character = text[index];
    if (depth === 0 && character !== '{') {
      options.push(text.slice(start, index));
      start = index + 1;
      if (character === '}') return { options: options.filter((each) => each.trim()), end: index };
    } else if (character !== '|') depth += character === '{' ? 1 : -1;
  }
  throw new Error('A choice is never closed');
}

/** The places of the braces and bars that are not in quotes. */
function bare(text: string, from = 0): number[] {
  const tokens = text.slice(from).matchAll(/''|'[{}|](?:[^']|'')*'?|[{}|]/g);
  return [...tokens].filter(([token]) => token.length === 1).map(({ index }) => index + from);
}
