const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const TIME = String.raw`(?<time>(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d)`;

/** RFC 9110's three forms: the usual one, RFC 850's, and C's `asctime`. The first may end as in an e-mail. */
const FORMS = [
  String.raw`[a-z]{3}, (?<day>\d\d?) (?<month>[a-z]{3}) (?<year>\d{4}) ${TIME} (?:GMT|UTC|[+-]0000)`,
  String.raw`[a-z]{6,9}, (?<day>\d\d)-(?<month>[a-z]{3})-(?<year>\d\d) ${TIME} GMT`,
  String.raw`[a-z]{3} (?<month>[a-z]{3}) {1,2}(?<day>\d\d?) ${TIME} (?<year>\d{4})`,
].map((form) => new RegExp(`^${form}$`, 'i'));

/** The milliseconds of an HTTP date, which is always in UTC. Anything else gives `NaN`. */
export function parseHttpDate(text: string | undefined): number {
  const parts = FORMS.map((form) => form.exec(text?.trim() ?? '')?.groups).find(Boolean);
  const { day = '', month = '', year = '', time } = parts ?? {};
  const twoDigits = (number: string | number): string => String(number).padStart(2, '0');
  const date = new Date(
    `${fullYear(year)}-${twoDigits(MONTHS.indexOf(month.toLowerCase()) + 1)}-${twoDigits(day)}T${time}Z`,
  );
  // `Date` would roll 30 February over into March.
  return date.getUTCDate() === Number(day) ? date.getTime() : NaN;
}

/** Two digits name the latest such year that is at most 50 years ahead. */
function fullYear(year: string): string {
  if (year.length !== 2) return year;
  const latest = new Date().getUTCFullYear() + 50;
  return String(latest - ((latest - Number(year)) % 100));
}
