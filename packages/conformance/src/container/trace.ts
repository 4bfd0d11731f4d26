/** The lines that a scenario has written, and what they call each object. */
export class Trace {
  readonly lines: string[] = [];
  readonly #labels = new WeakMap<object, string>();

  write(...words: string[]): void {
    this.lines.push(words.join(' '));
  }

  label<T extends object>(instance: T, label: string): T {
    this.#labels.set(instance, label);
    return instance;
  }

  show(value: unknown): string {
    if (value === undefined) return 'none';
    if (typeof value === 'string') return `'${value}'`;
    if (typeof value !== 'object' || value === null) return String(value);
    if (Array.isArray(value)) return `[${value.map((item) => this.show(item)).join(',')}]`;
    return this.#labels.get(value) ?? `default:${value.constructor.name}`;
  }
}

/** Gives `label`, then `label#2`, `label#3`, and so on. */
export function numbering(label: string): () => string {
  let count = 0;
  return () => (++count === 1 ? label : `${label}#${count}`);
}
