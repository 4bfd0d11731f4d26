import { randomBytes, randomInt, randomUUID } from 'node:crypto';
import { homedir, tmpdir } from 'node:os';
import { sep } from 'node:path';

const VALUES = new Map<string, () => unknown>([
  ['user.home', homedir],
  ['user.dir', () => process.cwd()],
  ['java.io.tmpdir', tmpdir],
  ['file.separator', () => sep],
  ['random.uuid', randomUUID],
  ['random.value', () => randomBytes(16).toString('hex')],
  ['random.int', () => randomBytes(4).readInt32BE()],
  ['random.long', () => randomBytes(8).readBigInt64BE()],
]);

/** The properties that Spring's files may count on, for when no source sets them. A random one is new each time. */
export function builtInProperty(key: string): string | undefined {
  const [, least = '0', limit] = /^random\.(?:int|long)[[(](?:(-?\d{1,14}), ?)?(-?\d{1,14})[\])]$/.exec(key) ?? [];
  if (Number(limit) > Number(least)) return String(randomInt(Number(least), Number(limit)));
  return VALUES.get(key)?.()?.toString();
}
