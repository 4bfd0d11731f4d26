/** `JSON.stringify`, with a `BigInt` as a string so that no reader rounds it. */
export function toJson(value: unknown): string {
  try {
    return JSON.stringify(value);
  } catch {
    return JSON.stringify(value, (_, member: unknown) => (typeof member === 'bigint' ? member.toString() : member));
  }
}
