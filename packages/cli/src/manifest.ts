import { createRequire } from 'node:module';

/** All the packages are released together, so this is the version of each. */
export const { version } = createRequire(import.meta.url)('../package.json') as { version: string };
