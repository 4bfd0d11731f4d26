import { spawnSync } from 'node:child_process';
import { cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { expect, it } from '@jest/globals';
import { folderWith } from '../clean-up.js';

it.each(['core', 'web'])('warns of a second copy of @mvc/%s, and says where both are', (name) => {
  const original = fileURLToPath(new URL(`../../../${name}/`, import.meta.url));
  const copy = folderWith({});
  for (const file of ['package.json', 'libraries.cjs']) cpSync(join(original, file), join(copy, file));
  cpSync(join(original, 'dist/bundle'), join(copy, 'bundle'), { recursive: true });
  symlinkSync(join(original, 'node_modules'), join(copy, 'node_modules'));
  const program = `
    import { checkWebApp } from '@mvc/web';
    import '${pathToFileURL(join(copy, 'bundle/index.js')).href}';
    const contexts = await checkWebApp({ servlets: [{ name: 'web' }] }, { logWarnings: false });
    console.log(JSON.stringify(contexts.flatMap(({ warnings }) => warnings)));`;

  const { stdout } = spawnSync(process.execPath, ['--input-type=module', '--eval', program], {
    cwd: new URL('.', import.meta.url),
    encoding: 'utf8',
  });

  expect(JSON.parse(stdout)).toMatchObject([
    {
      code: 'MVC_SECOND_COPY',
      message: expect.stringContaining(`Two copies of @mvc/${name} are loaded.`),
      details: { Found: `${join(original, 'dist/bundle/')}, ${join(copy, 'bundle/')}` },
    },
  ]);
});
