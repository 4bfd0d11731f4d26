import { ActuatorServlet } from '@mvc/actuator';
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
  // Both servlets see the beans and the properties of the root context.
  root: { beans: [Notes], propertyFiles: ['application.yaml', '.env'] },
  servlets: [
    { name: 'api', mapping: '/api/*', beans: [NoteApi, openApi({ info: { title: 'Notes', version: '1.0.0' } })] },
    // Health checks and metrics. They have no login, so keep this path off the public network.
    { name: 'actuator', mapping: '/actuator/*', class: ActuatorServlet },
  ],
});
