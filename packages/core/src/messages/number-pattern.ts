/** Formats a number as one of Java's `DecimalFormat` patterns says. */
export type NumberPattern = (value: number | bigint) => string;

const AFFIX = String.raw`(?:'[^']*'|[^'#0-9,.;¤])*`;
const PART = String.raw`(${AFFIX})([#,]*[0,]*)(?:\.(0*)(#*))?(?:E(0+))?(${AFFIX})`;
const PATTERN = new RegExp(`^${PART}(?:;${PART})?$`);

/** Reads a pattern such as `#,##0.00`. Gives `undefined` when it is none, or needs a currency. */
export function numberPattern(pattern: string, locale: string): NumberPattern | undefined {
  const match = PATTERN.exec(pattern);
  const [, prefix = '', whole = '', zeros = '', hashes = '', exponent, suffix = '', minusPrefix] = match ?? [];
  if (!match || !/[#0]/.test(whole + zeros + hashes) || whole.endsWith(',')) return undefined;

  const unquoted = (prefix + suffix).replace(/'[^']*'/g, '');
  const scale = (unquoted.includes('%') ? 2 : 0) + (unquoted.includes('‰') ? 3 : 0);
  const wholeDigits = whole.replace(/[#,]/g, '').length;
  const groupSize = whole.includes(',') ? whole.length - whole.lastIndexOf(',') - 1 : 0;
  if (wholeDigits > 21 || zeros.length + hashes.length > 20 || (exponent && whole !== '0')) return undefined;
  const digits = new Intl.NumberFormat(locale, {
    minimumIntegerDigits: Math.max(1, wholeDigits),
    minimumFractionDigits: zeros.length,
    maximumFractionDigits: zeros.length + hashes.length,
    notation: exponent ? 'scientific' : 'standard',
    roundingMode: 'halfEven',
    useGrouping: false,
  } as Intl.NumberFormatOptions);
  const symbols = new Intl.NumberFormat(locale).formatToParts(-1_000_000);
  const symbol = (name: string): string => symbols.find(({ type }) => type === name)?.value ?? '';

  return (value) => {
    const size = String(value).replace(/^-/, '');
    // Moving the point in the text is exact, where multiplying is not.
    const [mantissa, power = '0'] = size.split('e');
    const scaled = Number.isFinite(Number(size)) ? `${mantissa}e${Number(power) + scale}` : size;
    const text = digits
      .formatToParts(scaled as unknown as number)
      .map(({ type, value: part }) => {
        if (type === 'exponentInteger') return part.padStart(exponent?.length ?? 0, '0');
        if (type !== 'integer') return part;
        const isOptionalZero = wholeDigits === 0 && zeros.length > 0 && part === '0';
        return isOptionalZero ? '' : grouped(part, groupSize, symbol('group'));
      })
      .join('');
    if (!(value < 0)) return literal(prefix) + text + literal(suffix);
    return minusPrefix === undefined
      ? symbol('minusSign') + literal(prefix) + text + literal(suffix)
      : literal(minusPrefix) + text + literal(match[12] ?? '');
  };
}

/** Takes the quotes off a pattern's own text. Two quotes are one. */
export function literal(text: string): string {
  return text.replace(/''?/g, (quotes) => quotes.slice(1));
}

function grouped(digits: string, size: number, separator: string): string {
  const startsGroup = (index: number, count: number): boolean => index > 0 && (count - index) % size === 0;
  return [...digits].map((digit, index, all) => (startsGroup(index, all.length) ? separator + digit : digit)).join('');
}
