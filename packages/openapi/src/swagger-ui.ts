import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { MvcError } from '@mvc/core';
import { html, type HttpRequestHandler, ResourceHttpRequestHandler } from '@mvc/web';
import { GeneratedResource } from './generated-resource.js';

// A file, so that a Content-Security-Policy need not allow inline scripts. Left on, the validator would tell another site the document's address.
const START = `const domNode = document.querySelector('main');
SwaggerUIBundle({ domNode, url: domNode.dataset.document, validatorUrl: null, deepLinking: true });
`;

/** The handlers of the page at `path` and of all that it loads, by pattern. */
export function swaggerUi(path: string, documentPath: string, title: string): Record<string, HttpRequestHandler> {
  const directory = swaggerUiFolder();
  const folder = path.replace(/\/$/, '');
  const files = ['swagger-ui.css', 'swagger-ui-bundle.js', 'favicon-32x32.png'].map((name) => `${folder}/${name}`);
  const cacheControl = { noCache: true };
  return {
    [path]: new GeneratedResource('text/html', (base) => page(title, base + folder, base + documentPath)),
    [`${folder}/start.js`]: new GeneratedResource('text/javascript', () => START),
    ...Object.fromEntries(
      files.map((pattern) => [pattern, new ResourceHttpRequestHandler({ pattern, directory, cacheControl })]),
    ),
  };
}

function swaggerUiFolder(): string {
  try {
    // A CommonJS bundle has no `import.meta.url`, but it is the script that Node was started with.
    return dirname(createRequire(import.meta.url ?? process.argv[1]).resolve('swagger-ui-dist/package.json'));
  } catch (cause) {
    throw new MvcError(
      'MVC_BAD_CONFIGURATION',
      "Swagger UI's files cannot be found, and a bundle cannot hold them. Set ui: false in openApi(), or install swagger-ui-dist beside the bundle.",
      { cause },
    );
  }
}

function page(title: string, folder: string, documentUrl: string): string {
  return html`<!doctype html>
    <html lang="en">
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <title>${title}</title>
      <link rel="icon" href="${folder}/favicon-32x32.png" />
      <link rel="stylesheet" href="${folder}/swagger-ui.css" />
      <main data-document="${documentUrl}"></main>
      <script src="${folder}/swagger-ui-bundle.js"></script>
      <script src="${folder}/start.js"></script>
    </html> `.toString();
}
