import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';

/** What publint, arethetypeswrong and our own rules find in one tarball. */
export async function lintTarball({ manifest, tarball }) {
  const bytes = new Uint8Array(readFileSync(tarball));
  const contents = createPackageFromTarballData(bytes);
  const { messages, pkg } = await publint({ pack: { tarball: bytes.buffer }, level: 'warning', strict: true });
  const { types, problems = [] } = await checkPackage(contents);
  return [
    ...messages.map((message) => formatMessage(message, pkg, { color: false })),
    ...(types ? [] : ['It has no types.']),
    ...problems.filter(matters).map((problem) => JSON.stringify(problem)),
    ...['description', 'engines', 'exports'].filter((key) => !manifest[key]).map((key) => `It has no "${key}".`),
    ...fileProblems(contents, `/node_modules/${manifest.name}`),
  ].map((problem) => `${manifest.name}: ${problem}`);
}

/** Every Node that we support reads `exports`, and can require an ES module. The install check proves the latter. */
function matters({ kind, resolutionKind, resolutionOption }) {
  return kind !== 'CJSResolvesToESM' && (resolutionKind ?? resolutionOption) !== 'node10';
}

function fileProblems(contents, root) {
  const files = contents.listFiles(root);
  const hasSources = (script) => {
    const name = /^\/\/# sourceMappingURL=(.+)$/m.exec(contents.readFile(script))?.[1];
    const map = name && contents.tryReadFile(posix.join(posix.dirname(script), name));
    const { sources, sourcesContent = [] } = map ? JSON.parse(map) : {};
    return sources?.every((_, index) => typeof sourcesContent[index] === 'string');
  };
  return [
    ...(contents.fileExists(`${root}/README.md`) ? [] : ['It has no README.md.']),
    ...files
      .filter((file) => file.startsWith(`${root}/dist/`) && file.endsWith('.js') && !hasSources(file))
      .map((file) => `${file} has no source map that holds its source.`),
    ...files
      .filter((file) => /\.test\.js$|\.tsbuildinfo$/.test(file))
      .map((file) => `${file} should not be published.`),
  ];
}
