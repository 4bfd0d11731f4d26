// Starts the app, and runs the HTTP contract against it with the same Node.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { startWebApp } from '@mvc/web';
import { contractApp } from './app/contract-app.js';

const RUNNER = fileURLToPath(new URL('../contract/run.mjs', import.meta.url));

await using app = await startWebApp({ ...contractApp, server: { port: 0 }, logging: { level: 'silent' } });
const runner = spawn(process.execPath, [RUNNER, app.url, ...process.argv.slice(2)], { stdio: 'inherit' });
const [code] = (await once(runner, 'exit')) as [number | null];
process.exitCode = code ?? 1;
