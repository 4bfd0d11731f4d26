import { mkdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import ts from 'typescript';
import { undocumentedOptions } from './undocumented-options.js';
import { build, PUBLIC_PACKAGES, REPOSITORY, runSteps } from './workspace.js';

const isUpdate = process.argv.includes('--update');
const COMPILER_OPTIONS = { target: 'ES2023', module: 'NodeNext', strict: true, types: ['node'] };

const ENTRY_POINTS = PUBLIC_PACKAGES.flatMap(({ folder, directory, manifest }) =>
  Object.entries(manifest.exports)
    .filter(([path, { types }]) => types && path !== './internal')
    .map(([path, { types }]) => ({
      name: folder + path.slice(1).replace('/', '-'),
      directory,
      types: join(directory, types),
    })),
);

await build();
const { options } = ts.convertCompilerOptionsFromJson(COMPILER_OPTIONS, REPOSITORY);
const program = ts.createProgram(
  ENTRY_POINTS.map(({ types }) => types),
  options,
);
const checker = program.getTypeChecker();
const exportsOf = ({ types }) => {
  const module = checker.getSymbolAtLocation(program.getSourceFile(types));
  return module ? checker.getExportsOfModule(module) : [];
};

await runSteps({
  'published types': async () => brokenDeclarations(),
  'doc comments': async () => ENTRY_POINTS.flatMap(undocumented),
  'API reports': async () => ENTRY_POINTS.flatMap(report),
});

/** The build drops what is marked internal, and does not notice when something that remains refers to it. */
function brokenDeclarations() {
  const host = { getCanonicalFileName: (name) => name, getCurrentDirectory: () => REPOSITORY, getNewLine: () => '\n' };
  return program
    .getSourceFiles()
    .filter(({ fileName }) => !fileName.includes('/node_modules/'))
    .flatMap((file) => program.getSemanticDiagnostics(file))
    .map((diagnostic) => ts.formatDiagnostic(diagnostic, host).trim());
}

function undocumented(entry) {
  return exportsOf(entry)
    .flatMap((symbol) => {
      const { declarations = [] } = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      // The checker would also accept a comment that a class inherits.
      const hasComment = declarations.some((each) => ts.getJSDocCommentsAndTags(each).length > 0);
      const options = declarations.flatMap((each) => undocumentedOptions(each, checker));
      return hasComment ? options : [symbol.name, ...options];
    })
    .map((name) => `${entry.name}: ${name} has no doc comment.`);
}

function report(entry) {
  if (exportsOf(entry).length === 0) return [];
  const { name, directory, types } = entry;
  const reportFolder = join(directory, 'api');
  const reportTempFolder = join(directory, '.cache');
  mkdirSync(reportFolder, { recursive: true });
  const silent = { logLevel: 'none' };
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(directory, 'package.json'),
    configObject: {
      projectFolder: directory,
      mainEntryPointFilePath: types,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions: { ...COMPILER_OPTIONS, skipLibCheck: true }, files: [types] } },
      apiReport: { enabled: true, reportFileName: name, reportFolder, reportTempFolder },
      messages: { extractorMessageReporting: { default: silent, 'ae-forgotten-export': { logLevel: 'error' } } },
    },
  });

  // A subpath may use the types that its package's main entry point exports.
  const nameable = ENTRY_POINTS.filter((each) => each.directory === directory).flatMap(exportsOf);
  const problems = [];
  const { apiReportChanged } = Extractor.invoke(config, {
    localBuild: isUpdate,
    messageCallback(message) {
      message.handled = true;
      const isExcused =
        message.messageId === 'ae-forgotten-export' && nameable.some((each) => message.text.includes(`"${each.name}"`));
      if (message.logLevel === 'error' && !isExcused) {
        problems.push(`${name}: ${message.formatMessageWithLocation(REPOSITORY)}`);
      }
    },
  });
  if (!apiReportChanged || isUpdate) return problems;
  const [old, fresh] = [reportFolder, reportTempFolder].map((folder) =>
    relative(REPOSITORY, join(folder, `${name}.api.md`)),
  );
  return [...problems, `${name}: the API has changed. Compare ${old} with ${fresh}, then run "pnpm api:update".`];
}
