import { readFileSync } from 'node:fs';

const MANUAL = readFileSync(new URL('../../../docs/toolchains.md', import.meta.url), 'utf8');

/** What a section of the manual tells its reader to write and to type. */
export interface Recipe {
  readonly files: Readonly<Record<string, string>>;
  /** The commands before the last. */
  readonly build: string;
  /** The last command, which runs the app or its tests. */
  readonly run: string;
}

export function recipe(heading: string): Recipe {
  const section = MANUAL.split(/^#+ /m).find((each) => each.startsWith(`${heading}\n`)) ?? '';
  const commands = /^```sh\n([^]*?)\n```/m.exec(section)?.[1]?.split('\n') ?? [];
  const run = commands.pop();
  if (!run) throw new Error(`docs/toolchains.md has no section "${heading}" with commands.`);
  const files = Array.from(section.matchAll(/^```\w+ file=(\S+)\n([^]*?)^```/gm), ([, name, text]) => [name, text]);
  return { files: Object.fromEntries(files) as Recipe['files'], build: commands.join('\n'), run };
}
