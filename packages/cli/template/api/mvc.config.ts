import { actuator } from '@mvc/actuator';
import { openApi } from '@mvc/openapi';
import { appFolder, defineWebApp } from '@mvc/web';
import { NoteApi } from './src/note-api.js';
import { Notes } from './src/notes.js';

export default defineWebApp({
  // Every warning at start-up is an error.
  strict: '0.3',
  // Paths start at package.json, for these sources and for their compiled copies in dist.
  baseDirectory: appFolder(import.meta.url),
  server: { port: Number(process.env.PORT ?? 3000) },
  // Every servlet sees the beans and the properties of the root context.
  // The actuator serves health checks and metrics with no login, so keep /actuator off the public network.
  root: { beans: [Notes, actuator()], propertyFiles: ['application.yaml', '.env'] },
  servlets: [
    { name: 'api', mapping: '/api/*', beans: [NoteApi, openApi({ info: { title: 'Notes', version: '1.0.0' } })] },
  ],
});
