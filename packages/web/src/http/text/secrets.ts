const SECRET_NAME =
  /authorization|cookie|passw|secret|token|credential|signature|session|api[-_]?key|^(key|code|pwd?|pin|otp|cvv)$/i;

/** Hides the value of each header or parameter whose name says that it is a secret. */
export function masked(entries: Iterable<readonly [string, unknown]>): Record<string, unknown> {
  return Object.fromEntries(Array.from(entries, ([name, value]) => [name, SECRET_NAME.test(name) ? 'masked' : value]));
}

/** The same for a query, or for any text that has one in it. */
export function maskedQuery(text: string): string {
  return text.replace(/(?<=^|[?&])([^?&=\s]*)=[^&\s]*/g, (pair, name: string) =>
    SECRET_NAME.test(name) ? `${name}=masked` : pair,
  );
}
