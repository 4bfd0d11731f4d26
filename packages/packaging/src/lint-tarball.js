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
  const built = files.filter((file) => file.startsWith(`${root}/dist/`));
  return [
    ...(contents.fileExists(`${root}/README.md`) ? [] : ['It has no README.md.']),
    ...built
      .filter((file) => file.endsWith('.js') && !mapHoldsSources(contents, file))
      .map((file) => `${file} has no source map that holds its source.`),
    ...built.filter((file) => file.endsWith('.d.ts')).flatMap((file) => declarationMapProblems(contents, file)),
    ...files
      // The tests in a template belong to the app that `mvc new` makes.
      .filter((file) => /\.test\.|\.tsbuildinfo$/.test(file) && !file.startsWith(`${root}/template/`))
      .map((file) => `${file} should not be published.`),
  ];
}

function mapHoldsSources(contents, script) {
  const { sources, sourcesContent = [] } = mapOf(contents, script) ?? {};
  return sources?.every((_, index) => typeof sourcesContent[index] === 'string');
}

/** "Go to definition" opens the file that a declaration map names, so that file must be in the tarball too. */
function declarationMapProblems(contents, declaration) {
  const map = mapOf(contents, declaration);
  if (!map) return [`${declaration} has no declaration map.`];
  return map.sources
    .map((source) => posix.join(posix.dirname(map.path), map.sourceRoot ?? '', source))
    .filter((source) => !contents.fileExists(source))
    .map((source) => `${map.path} names ${source}, which is not in the tarball.`);
}

function mapOf(contents, file) {
  const name = /^\/\/# sourceMappingURL=(.+)$/m.exec(contents.readFile(file))?.[1];
  const path = name && posix.join(posix.dirname(file), name);
  const text = path && contents.tryReadFile(path);
  return text ? { ...JSON.parse(text), path } : undefined;
}
