import { startWebApp } from '@mvc/web';
import config from './mvc.config.js';

const app = await startWebApp(config);
console.log(`Listening on ${app.url}`);
