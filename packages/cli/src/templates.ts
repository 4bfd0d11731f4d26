import { UsageError } from './command.js';

/** A kind of app, or a part of one. */
export interface Template {
  /** Below `template`. The files of a later one replace those of an earlier. */
  readonly folders: readonly string[];
  /** Those of `@mvc`. */
  readonly packages: readonly string[];
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly devDependencies?: Readonly<Record<string, string>>;
  /** What to do before the first start. */
  readonly preparation?: readonly string[];
}

const BASE: Template = { folders: ['shared'], packages: ['core', 'web', 'cli'], dependencies: { zod: '^4.2.0' } };
const SITE: Template = { folders: ['memory', 'site'], packages: [] };
const API: Template = { folders: ['memory', 'api'], packages: ['openapi', 'actuator'] };
const DATABASE: Template = { folders: ['database'], packages: ['tx', 'openapi'], dependencies: { kysely: '^0.28.21' } };
const PAGES: Template = { folders: ['database-site'], packages: [] };
const LOGIN: Template = { folders: ['login'], packages: ['security'] };
const ENGINES = new Map<string, Template>([
  [
    'sqlite',
    {
      folders: ['sqlite'],
      packages: [],
      dependencies: { 'better-sqlite3': '^12.11.1' },
      devDependencies: { '@types/better-sqlite3': '^9.6.0' },
    },
  ],
  [
    'postgres',
    {
      folders: ['postgres'],
      packages: ['postgres'],
      dependencies: { pg: '^8.11.0' },
      devDependencies: { '@types/pg': '^8.15.0' },
      preparation: ['echo POSTGRES_URL=postgres://USER:PASSWORD@localhost/DATABASE > .env'],
    },
  ],
]);

export function templateFor({ api, database, login }: { api?: boolean; database?: string; login?: boolean }): Template {
  const engine = ENGINES.get(database ?? '');
  if (database !== undefined && !engine) throw new UsageError(`--database is sqlite or postgres, not '${database}'.`);
  if (login && !engine) throw new UsageError('--login keeps its accounts in a database. Add --database sqlite.');
  if (login && api) {
    throw new UsageError('--login adds pages, and --api has none. For tokens, see the guide on logins.');
  }
  const parts = engine
    ? [BASE, DATABASE, engine, ...(api ? [] : [PAGES]), ...(login ? [LOGIN] : [])]
    : [BASE, api ? API : SITE];
  const merged = (key: 'dependencies' | 'devDependencies'): Record<string, string> =>
    Object.fromEntries(parts.flatMap((part) => Object.entries(part[key] ?? {})).sort());
  return {
    folders: parts.flatMap(({ folders }) => folders),
    packages: parts.flatMap(({ packages }) => packages),
    dependencies: merged('dependencies'),
    devDependencies: merged('devDependencies'),
    preparation: engine?.preparation,
  };
}
