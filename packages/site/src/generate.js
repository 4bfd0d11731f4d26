import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  Application,
  Converter,
  DocumentReflection,
  IndexEvent,
  MinimalSourceFile,
  normalizePath,
  OptionDefaults,
  TSConfigReader,
} from 'typedoc';
import { PUBLIC_PACKAGES, REPOSITORY } from '../../packaging/src/workspace.js';
import { configureMarkdown, languagesOf } from './markdown.js';
import { HOME, readPages, topicsOf } from './pages.js';
import { prepareIndex } from './search.js';
import { SiteRouter, themeWithMenu } from './theme.js';

/** The reference is made from the built declarations, so it shows exactly what users get. */
const ENTRY_POINTS = PUBLIC_PACKAGES.flatMap(({ directory, manifest }) =>
  Object.entries(manifest.exports)
    .filter(([path, { types }]) => types && path !== './internal')
    .map(([path, { types }]) => ({ name: manifest.name + path.slice(1), file: normalizePath(join(directory, types)) })),
);

/** Writes the site into a folder, and gives its problems. The packages must be built already. */
export async function generateSite(folder) {
  const pages = readPages();
  const app = await Application.bootstrap(optionsFor(pages), [new TSConfigReader()]);
  app.options.setCompilerOptions(
    ENTRY_POINTS.map(({ file }) => file),
    app.options.getCompilerOptions(app.logger),
    [],
  );
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, (context) => {
    nameModules(context);
    for (const page of pages) addPage(context, page);
  });
  const project = await app.convert();
  if (!project) return ['TypeDoc could not read the packages. Its messages are above.'];

  app.validate(project);
  app.renderer.defineRouter('site', SiteRouter);
  app.renderer.defineTheme('site', themeWithMenu(topicsOf(pages)));
  app.renderer.on(IndexEvent.PREPARE_INDEX, (event) => prepareIndex(event, project));
  await app.generateDocs(project, folder);
  return app.logger.hasErrors() || app.logger.hasWarnings() ? ['TypeDoc found problems. Its messages are above.'] : [];
}

function optionsFor(pages) {
  const languages = pages.flatMap(({ markdown }) => languagesOf(markdown));
  return {
    name: `MVC ${PUBLIC_PACKAGES[0].manifest.version}`,
    entryPoints: ENTRY_POINTS.map(({ file }) => file),
    tsconfig: fileURLToPath(new URL('../tsconfig.json', import.meta.url)),
    readme: 'none',
    logLevel: 'Warn',
    disableSources: true,
    excludeExternals: true,
    // api:check checks the declarations, and that they name only exported types.
    skipErrorChecking: true,
    validation: { notExported: false },
    router: 'site',
    theme: 'site',
    customCss: fileURLToPath(new URL('site.css', import.meta.url)),
    customJs: fileURLToPath(new URL('search-box.js', import.meta.url)),
    headings: { readme: false, document: false },
    navigation: { includeFolders: false, includeGroups: true },
    visibilityFilters: { protected: true, inherited: true },
    searchInComments: true,
    searchInDocuments: true,
    highlightLanguages: [...new Set([...OptionDefaults.highlightLanguages, ...languages])],
    markdownItLoader: configureMarkdown,
  };
}

/** Names each module as users import it, and removes one that exports nothing. */
function nameModules(context) {
  for (const module of [...context.project.children]) {
    const { fileName } = context.getSymbolFromReflection(module).declarations[0];
    module.name = ENTRY_POINTS.find(({ file }) => file === fileName).name;
    if (!module.children) context.project.removeReflection(module);
  }
}

/** TypeDoc's `projectDocuments` option reads the files itself, but `readPages` has to change their links first. */
function addPage({ converter, project }, { path, title, markdown }) {
  const file = normalizePath(join(REPOSITORY, path));
  const { content } = converter.parseRawComment(new MinimalSourceFile(markdown, file), project.files);
  if (path === HOME) {
    project.readme = content;
    project.files.registerReflectionPath(file, project);
  } else {
    const document = new DocumentReflection(title, project, content, { path });
    project.addChild(document);
    project.registerReflection(document, undefined, file);
  }
}
