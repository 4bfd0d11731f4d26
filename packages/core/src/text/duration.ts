const UNITS: Readonly<Record<string, number | undefined>> = {
  '': 1,
  ms: 1,
  s: 1000,
  m: 60_000,
  h: 3_600_000,
  d: 86_400_000,
};
const ISO = /^P(?=.)(?:(\d+)D)?(?:T(?=.)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?)?$/i;

/** The milliseconds of `500`, `30s`, `1.5h`, or ISO 8601's `PT30S`. Gives `undefined` for any other text. */
export function parseDuration(text: string): number | undefined {
  const iso = ISO.exec(text.trim());
  const [, amount, unit = ''] = /^(\d+(?:\.\d+)?)\s*([a-z]*)$/i.exec(text.trim()) ?? [];
  const parts = iso
    ? ['d', 'h', 'm', 's'].map((each, index) => [iso[index + 1] ?? '0', each])
    : [[amount, unit.toLowerCase()]];
  const time = Math.round(parts.reduce((sum, [count, each = '']) => sum + Number(count) * Number(UNITS[each]), 0));
  return Number.isFinite(time) ? time : undefined;
}
