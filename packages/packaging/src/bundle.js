// Joins the compiled modules of core and web into a few files, in `dist/bundle`, which is what their `exports` name.
// Node takes about a millisecond to load a module, and the two have some three hundred. Dependencies stay outside.
// Rollup leaves the code as it is. esbuild renames classes, which beans are named after, or slows closures to avoid it.
import { readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const withSourceMaps = {
  name: 'with-source-maps',
  load: (file) => ({ code: readFileSync(file, 'utf8'), map: readFileSync(`${file}.map`, 'utf8') }),
};

for (const folder of process.argv.length > 2 ? process.argv.slice(2) : ['core', 'web']) {
  const directory = fileURLToPath(new URL(`../../${folder}`, import.meta.url));
  const manifest = join(directory, 'package.json');
  const entries = Object.values(JSON.parse(readFileSync(manifest, 'utf8')).exports)
    .filter((entry) => entry.types)
    .map(({ types }) => types.slice('./dist/'.length, -'.d.ts'.length));
  // An install from git has only the package's own development dependencies.
  const { rollup } = createRequire(manifest)('rollup');
  const bundle = await rollup({
    input: Object.fromEntries(entries.map((entry) => [entry, join(directory, 'dist', `${entry}.js`)])),
    external: (specifier) => !specifier.startsWith('.') && !isAbsolute(specifier),
    treeshake: false,
    plugins: [withSourceMaps],
  });
  const dir = join(directory, 'dist/bundle');
  rmSync(dir, { recursive: true, force: true });
  await bundle.write({
    dir,
    chunkFileNames: 'shared.js',
    minifyInternalExports: false,
    hoistTransitiveImports: false,
    sourcemap: true,
  });
}
