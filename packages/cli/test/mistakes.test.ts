import { realpathSync } from 'node:fs';
import { expect, it } from '@jest/globals';
import { afterTest } from '../../web/test/clean-up.js';
import { Project } from './project.js';

async function outputOf(command, source, tsconfig = '{}') {
  const project = new Project().link();
  afterTest(() => project.remove());
  project.write({
    'package.json': '{ "type": "module" }',
    'tsconfig.json': tsconfig,
    'books.ts': `import { Service } from '@mvc/core';\nimport { GetMapping, RequestParam, RestController } from '@mvc/web';\n${source}`,
    'mvc.config.ts': "export default { servlets: [{ name: 'api', scan: new URL('books.js', import.meta.url) }] };",
  });
  return (await project.mvc(command)).stderr.replaceAll(realpathSync(project.directory), '');
}
const LEGACY = '{ "compilerOptions": { "experimentalDecorators": true } }';

it.each([
  ['{}', '// Not @GetMapping here\n@RestController()\nexport class Books {\n  @GetMapping\n  list() {}\n}', 6],
  [LEGACY, '@Service\nexport class Books {}', 3],
])('names the line of a decorator that has no parentheses, with %s', async (tsconfig, source, line) => {
  expect(await outputOf('check', source, tsconfig)).toMatch(new RegExp(`/books.ts:${line}: .*parentheses`));
});

it.each([
  ['{}', '@GetMapping() list(page: number) {}', "Fix        List the method's args in its decorator"],
  ['{}', '@GetMapping({ args: [Date] }) list(day: Date) {}', "for example RequestParam('name')"],
  [LEGACY, '@GetMapping() list(page: number) {}', "for example @RequestParam('name')"],
])('writes a fix in the style of the app, with %s: %s', async (tsconfig, method, fix) => {
  expect(await outputOf('check', `@RestController() export class Books { ${method} }`, tsconfig)).toContain(fix);
});

it('names the bean whose start callback has failed', async () => {
  const source = "@Service() export class Books { afterSingletonsInstantiated() { throw new Error('No shelf.'); } }";
  expect(await outputOf('routes', source)).toContain('The bean "books" of context "api" could not start: No shelf.');
});
