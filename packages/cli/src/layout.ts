import { styleText } from 'node:util';

/** Bold on a terminal, and plain in a pipe. */
export function heading(text: string): string {
  return process.stdout.isTTY && process.stdout.hasColors() ? styleText('bold', text) : text;
}

/** Indented lines whose cells line up. A column that is empty throughout is left out. */
export function columns(rows: readonly (readonly string[])[]): string[] {
  const widths = (rows[0] ?? []).map((_, index) => Math.max(...rows.map((row) => row[index]?.length ?? 0)));
  return rows.map((row) => {
    const cells = widths.flatMap((width, index) => (width > 0 ? (row[index] ?? '').padEnd(width) : []));
    return `  ${cells.join('  ')}`.trimEnd();
  });
}

export function asJson(value: unknown): string {
  return JSON.stringify(value, undefined, 2);
}
