export { postgres } from './postgres.js';
export type { PostgresOptions } from './settings.js';
