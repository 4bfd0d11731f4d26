import { startWebApp } from '@mvc/web';
import { contractApp } from './app/contract-app.js';

const [port, extra] = process.argv.slice(2);

if (port === undefined || extra !== undefined || !/^\d+$/.test(port)) {
  console.error('Usage: node serve.js PORT');
  process.exit(2);
}

const app = await startWebApp({ ...contractApp, server: { host: '127.0.0.1', port: Number(port) } });
console.log(`Listening on ${app.url}`);
