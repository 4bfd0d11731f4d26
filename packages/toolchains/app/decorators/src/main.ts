import { startWebApp } from '@mvc/web';
import config from './config.js';

// A CommonJS bundle cannot have a top-level `await`.
void startWebApp(config).then((app) => console.log(`Listening on ${app.url}`));
