import { spawnSync } from 'node:child_process';
import { copyFileSync, cpSync, existsSync, mkdirSync, readdirSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { type Command, CommandError, parse, UsageError } from '../command.js';
import { asJson } from '../layout.js';
import { version } from '../manifest.js';
import { type Template, templateFor } from '../templates.js';

const OPTIONS = {
  api: { type: 'boolean' },
  database: { type: 'string' },
  login: { type: 'boolean' },
  from: { type: 'string' },
  'no-install': { type: 'boolean' },
} as const;

export const create: Command = {
  usage: 'new DIR',
  summary: 'Writes a small app with a test.',
  options: {
    '--api': 'Writes a JSON API with OpenAPI and health checks, and no pages.',
    '--database sqlite|postgres': 'Adds migrations, typed queries, a paged list, and tests that roll back.',
    '--login': 'Adds accounts and a login form. It needs --database.',
    '--from FOLDER': "Takes the framework from the folder's tarballs, and runs npm install.",
    '--no-install': 'Leaves the install to you.',
  },

  async run(args) {
    const { values, positionals } = parse(args, OPTIONS, 1);
    const [directory] = positionals;
    const { from } = values;
    if (!directory) throw new UsageError('Name the folder to create: mvc new DIR');
    if (
      existsSync(directory) &&
      (!statSync(directory).isDirectory() || readdirSync(directory).some((name) => name !== '.git'))
    ) {
      throw new CommandError(`${resolve(directory)} exists, and is not an empty folder.`);
    }
    const template = templateFor(values);
    const tarballs = from === undefined ? [] : template.packages.map((name) => join(from, tarballOf(name)));
    const missing = tarballs.find((file) => !existsSync(file));
    if (missing) throw new CommandError(`There is no ${resolve(missing)}. "pnpm run tarballs" in a checkout makes it.`);

    write(directory, template, tarballs);
    // Whatever a registry has under these names is not this framework, so nothing is fetched by them.
    if (from === undefined) {
      return `Created ${directory}. The @mvc packages are on no registry yet: before you install, point its package.json\nat their tarballs or git URLs, or create it again with --from FOLDER.`;
    }
    if (!values['no-install']) install(directory);
    const first = [...(values['no-install'] ? ['npm install'] : []), ...(template.preparation ?? [])];
    const steps = [`cd ${directory}`, ...first, 'npm test', 'npm run dev'];
    return [`Created ${directory}. Next:`, '', ...steps.map((step) => `  ${step}`)].join('\n');
  },
};

function tarballOf(name: string): string {
  return `mvc-${name}-${version}.tgz`;
}

function write(directory: string, template: Template, tarballs: readonly string[]): void {
  for (const folder of template.folders) {
    cpSync(new URL(`../../template/${folder}`, import.meta.url), directory, { recursive: true });
  }
  // npm leaves a file of the real name out of a package.
  renameSync(join(directory, 'gitignore'), join(directory, '.gitignore'));
  // With copies of its own, the app installs on other machines too.
  if (tarballs.length > 0) mkdirSync(join(directory, 'vendor'));
  for (const file of tarballs) copyFileSync(file, join(directory, 'vendor', basename(file)));

  const source = (name: string): string => (tarballs.length > 0 ? `file:vendor/${tarballOf(name)}` : `^${version}`);
  const manifest = {
    name:
      basename(resolve(directory))
        .toLowerCase()
        .match(/[a-z\d]+/g)
        ?.join('-') ?? 'app',
    private: true,
    type: 'module',
    engines: { node: '>=20.19' },
    scripts: {
      start: 'mvc run',
      dev: 'mvc run --watch --profile dev',
      // A scan would find what an earlier build has left.
      prebuild: `node -e "fs.rmSync('dist', { recursive: true, force: true })"`,
      build: 'tsc --noEmit false',
      check: 'tsc && mvc check',
      test: 'node --enable-source-maps --import @mvc/cli/register --test test/*.test.ts',
    },
    dependencies: {
      ...Object.fromEntries(template.packages.toSorted().map((name) => [`@mvc/${name}`, source(name)])),
      ...template.dependencies,
    },
    devDependencies: { '@types/node': '^20.19.0', ...template.devDependencies, typescript: '~6.0.3' },
  };
  writeFileSync(join(directory, 'package.json'), `${asJson(manifest)}\n`);
}

function install(directory: string): void {
  const { status } = spawnSync('npm install --no-audit --no-fund', { cwd: directory, stdio: 'inherit', shell: true });
  if (status !== 0) throw new CommandError(`${directory} was created, but npm install failed there.`);
}
