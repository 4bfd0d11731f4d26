import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { clientFor } from '@mvc/web/testing';
import { afterTest } from './clean-up.js';

/** A temporary folder, to which `write` adds more files. */
export function folderWith(files: Record<string, string>) {
  const path = realpathSync(mkdtempSync(join(tmpdir(), 'mvc-loop-')));
  afterTest(() => rmSync(path, { recursive: true }));
  const write = (more: Record<string, string>) => {
    for (const [name, text] of Object.entries(more)) {
      mkdirSync(dirname(join(path, name)), { recursive: true });
      writeFileSync(join(path, name), text);
    }
  };
  write(files);
  return { path, write };
}

export async function start(subject, options?) {
  const client = await clientFor(subject, options);
  afterTest(() => client.close());
  return client;
}
