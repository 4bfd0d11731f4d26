import { readFile } from 'node:fs/promises';
import type { LoadHook, ResolveHook } from 'node:module';
import { fileURLToPath } from 'node:url';
import { decoratorOptions, PARSER } from './decorators.js';

const TYPESCRIPT = /^file:[^?#]*\.m?ts([?#]|$)/;
const LOCAL = /^(\.{1,2}(\/|$)|\/|file:)/;

/** Under `--watch`, each file is loaded again at every change, and most are as they were. */
const compiled = new Map<string, { readonly source: string; readonly code: string }>();

/** Finds the source behind `./books.js`, and behind `./books` for code that was written for a bundler. */
export const resolve: ResolveHook = async (specifier, context, next) => {
  if (!LOCAL.test(specifier) || (context.parentURL?.includes('/node_modules/') && !specifier.startsWith('file:'))) {
    return next(specifier, context);
  }
  const source = specifier.replace(/\.(m?)js$/, '.$1ts');
  // As for the compiler, a source outranks the stale output beside it.
  const guesses = TYPESCRIPT.test(context.parentURL ?? '')
    ? [source, specifier, `${specifier}.ts`, `${specifier}/index.ts`]
    : [specifier, source];
  for (const guess of guesses) {
    try {
      return await next(guess, context);
    } catch {
      // If no guess is right, the error to show is that of the name that was written.
    }
  }
  return next(specifier, context);
};

/** Compiles each TypeScript file by itself, as an ES module. Types are not checked. */
export const load: LoadHook = async (url, context, next) => {
  if (!TYPESCRIPT.test(url)) return next(url, context);
  const filename = fileURLToPath(url);
  const source = await readFile(filename, 'utf8');
  const known = compiled.get(filename);
  const code = known?.source === source ? known.code : await compile(filename, source);
  compiled.set(filename, { source, code });
  return { format: 'module', source: code, shortCircuit: true };
};

async function compile(filename: string, source: string): Promise<string> {
  const decorators = await decoratorOptions(filename, source);
  const { transform } = await import('@swc/core');
  const { code } = await transform(source, {
    filename,
    swcrc: false,
    sourceMaps: 'inline',
    module: { type: 'es6' },
    jsc: {
      target: 'es2023',
      parser: PARSER,
      transform: { ...decorators, useDefineForClassFields: true },
      experimental: { keepImportAttributes: true },
      keepClassNames: true,
    },
  }).catch((error: unknown) => {
    throw new SyntaxError(String((error as Error).message ?? error).replace(/\s*Caused by:.*/s, ''));
  });
  return code;
}
