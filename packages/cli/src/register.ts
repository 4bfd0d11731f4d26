import { register } from 'node:module';

process.setSourceMapsEnabled(true);
register('./typescript/hooks.js', import.meta.url);
