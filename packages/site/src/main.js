import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build, runSteps } from '../../packaging/src/workspace.js';
import { generateSite } from './generate.js';
import { brokenLinks } from './links.js';

const folder = fileURLToPath(new URL('../dist', import.meta.url));

await runSteps({
  packages: build,
  site: () => generateSite(folder),
  'links and anchors': async () => brokenLinks(folder),
});
if (!process.exitCode) console.log(`Open ${pathToFileURL(join(folder, 'index.html'))}`);
