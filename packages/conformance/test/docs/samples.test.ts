import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { codeBlocks } from './code-blocks.js';
import { REPOSITORY, SampleProject } from './sample-project.js';

const COMPILE_TIME_LIMIT_MS = 300_000;

const pages = [
  'README.md',
  ...readdirSync(join(REPOSITORY, 'docs'), { recursive: true, encoding: 'utf8' }).map((name) => `docs/${name}`),
  ...readdirSync(join(REPOSITORY, 'packages')).map((name) => `packages/${name}/README.md`),
].filter((page) => page.endsWith('.md') && !page.endsWith('.api.md') && existsSync(join(REPOSITORY, page)));

const LEGACY_PAGE = 'docs/legacy-decorators.md';

const allBlocks = pages.flatMap((page) =>
  codeBlocks(page, readFileSync(join(REPOSITORY, page), 'utf8')).map((block) => ({
    ...block,
    page,
    file: block.file ?? `line-${block.line}.${block.language}`,
  })),
);

describe.each([
  ['standard', undefined],
  ['legacy', { experimentalDecorators: true, emitDecoratorMetadata: true }],
])('the code samples of the docs, with %s decorators', (_, flags) => {
  const blocks = allBlocks.filter(({ page }) => (page === LEGACY_PAGE) === (flags !== undefined));
  let project: SampleProject;
  let errors: string[];

  beforeAll(async () => {
    project = new SampleProject(flags);
    for (const { page, file, text } of blocks) project.write(join(page, file), text);
    for (const page of pages) project.write(join(page, 'package.json'), '{ "type": "module" }');
    errors = await project.compile();
  }, COMPILE_TIME_LIMIT_MS);

  afterAll(() => project.remove());

  it('compile with no error outside a page', () => {
    expect(errors.filter((error) => !pages.some((page) => error.startsWith(`${page}/`)))).toEqual([]);
  });

  for (const { page, line, file, isRun, output } of blocks.filter(
    ({ language, isRun }) => language === 'ts' || isRun,
  )) {
    it(`${page}:${line} ${isRun ? 'compiles and runs' : 'compiles'}`, async () => {
      expect(errors.filter((error) => error.startsWith(`${page}/${file}(`))).toEqual([]);
      if (!isRun) return;

      const { failure, stdout } = await project.run(file, page);

      expect(failure).toBeUndefined();
      if (output !== undefined) expect(stdout.trimEnd()).toBe(output.trimEnd());
    });
  }
});
