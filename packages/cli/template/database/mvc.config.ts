import { appFolder, defineWebApp } from '@mvc/web';

// A pattern beside this file finds the sources, and in dist their compiled copies. Each exported bean is registered.
// The root has those of src itself. Give it a pattern for each folder that you add there.
const here = (pattern: string) => new URL(pattern, import.meta.url);

export default defineWebApp({
  // Every warning at start-up is an error.
  strict: '0.3',
  // Other paths start at package.json.
  baseDirectory: appFolder(import.meta.url),
  server: { port: Number(process.env.PORT ?? 3000) },
  // Every servlet sees the beans and the properties of the root context.
  root: { scan: here('src/*.js'), propertyFiles: ['application.yaml', '.env'] },
  servlets: [{ name: 'api', mapping: '/api/*', scan: here('src/api/**/*.js') }],
});
