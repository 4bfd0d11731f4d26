/** The numbers of the controllers of the app whose start is timed. */
export const SECTIONS = Array.from({ length: 200 }, (_, section) => section);

/** Gives a generated class a name of its own, as a class in a file of its own would have. */
export function named<T extends object>(type: T, name: string): T {
  return Object.defineProperty(type, 'name', { value: name });
}
