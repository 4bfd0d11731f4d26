import { inspect, styleText } from 'node:util';

const LEVELS = {
  10: ['TRACE', 'gray'],
  20: ['DEBUG', 'gray'],
  30: ['INFO ', 'green'],
  40: ['WARN ', 'yellow'],
  50: ['ERROR', 'red'],
  60: ['FATAL', 'red'],
} as const;

/** One line of JSON, as pino writes it. */
interface Line {
  readonly level: keyof typeof LEVELS;
  readonly time: number;
  readonly msg?: unknown;
  readonly err?: { readonly stack?: unknown; readonly code?: unknown };
  readonly [field: string]: unknown;
}

/** A stream for a logger, which writes each line to a terminal for a person to read. */
export function readableLog(terminal: NodeJS.WriteStream): { write(line: string): void } {
  const paint = (colour: Parameters<typeof styleText>[0], text: string): string =>
    terminal.hasColors() ? styleText(colour, text) : text;
  return {
    write(json) {
      const { level, time, msg = '', pid: _pid, hostname: _hostname, ...fields } = JSON.parse(json) as Line;
      const [name, colour] = LEVELS[level] ?? LEVELS[30];
      const stack = typeof fields.err?.stack === 'string' ? fields.err.stack : undefined;
      const shown = Object.entries(stack ? { ...fields, err: fields.err?.code } : fields)
        .filter(([, value]) => value !== undefined)
        .map(([key, value]) => ` ${asText(key)}=${printed(value)}`);
      const head = `${paint('gray', new Date(time).toTimeString().slice(0, 8))} ${paint(colour, name)}`;
      terminal.write(
        `${head} ${asText(String(msg))}${paint('gray', shown.join(''))}${stack ? asText(`\n${stack}`) : ''}\n`,
      );
    },
  };
}

function printed(value: unknown): string {
  return typeof value === 'string' && /^[!-~]+$/.test(value)
    ? value
    : asText(inspect(value, { breakLength: Infinity }));
}

/** A visitor's text must neither steer the terminal, nor start what looks like a line of the log. */
function asText(text: string): string {
  return text.replace(/\p{Cc}/gu, (sign) =>
    sign === '\n' ? '\n  ' : `\\x${sign.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}
