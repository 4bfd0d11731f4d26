// Starts the app, and runs the HTTP contract against it with the same Node. With --http2, the app gets each request over HTTP/2.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { startWebApp } from '@mvc/web';
import { contractApp } from './app/contract-app.js';
import { bridgeToHttp2 } from './http2-bridge.js';

const RUNNER = fileURLToPath(new URL('../contract/run.mjs', import.meta.url));

const args = process.argv.slice(2).filter((arg) => arg !== '--http2');
const http2 = process.argv.includes('--http2');
await using app = await startWebApp({ ...contractApp, server: { port: 0, http2 }, logging: { level: 'silent' } });
const bridge = http2 ? await bridgeToHttp2(app.url) : undefined;
const runner = spawn(process.execPath, [RUNNER, bridge?.url ?? app.url, ...args], { stdio: 'inherit' });
const [code] = (await once(runner, 'exit')) as [number | null];
bridge?.close();
process.exitCode = code ?? 1;
