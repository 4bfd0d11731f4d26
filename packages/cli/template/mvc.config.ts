import { defineWebApp } from '@mvc/web';
import { NoteApi } from './src/note-api.js';
import { NotePages } from './src/note-pages.js';
import { Notes } from './src/notes.js';

export default defineWebApp({
  // Every warning at start-up is an error.
  strict: true,
  server: { port: Number(process.env.PORT ?? 3000) },
  // Both servlets see the beans of the root context.
  root: { beans: [Notes] },
  servlets: [
    { name: 'site', mapping: '/', beans: [NotePages], views: { directory: new URL('views', import.meta.url) } },
    { name: 'api', mapping: '/api/*', beans: [NoteApi] },
  ],
});
