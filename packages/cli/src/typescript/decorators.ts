import { dirname } from 'node:path';
import type { ParserConfig, TransformConfig } from '@swc/core';
import { getTsconfig, type TsConfigResult } from 'get-tsconfig';

export const PARSER: ParserConfig = { syntax: 'typescript', decorators: true };

// Unlike esbuild and Node itself, SWC emits the parameter types that injection under legacy decorators needs.
const LEGACY: TransformConfig = { legacyDecorator: true, decoratorMetadata: true };
const STANDARD: TransformConfig = { decoratorVersion: '2023-11' };

/** An `@` that does not begin a quoted package name or a tag on a comment's line. */
const POSSIBLE_DECORATOR = /(?<!['"]|^\s*\* )@/m;

const tsconfigCache = new Map<string, unknown>();

/** The compiler's options for the kind of decorator that the file's nearest `tsconfig.json` asks for. */
export async function decoratorOptions(file: string, source: string): Promise<TransformConfig> {
  const tsconfig = nearestTsconfig(file);
  if (!tsconfig || tsconfig.config.compilerOptions?.experimentalDecorators) return LEGACY;
  const line = await lineOfParameterDecorator(source);
  if (line === undefined) return STANDARD;
  throw new SyntaxError(
    [
      `${file}:${line} has a decorator on a parameter, which standard decorators do not allow.`,
      `They apply because ${tsconfig.path} does not set "experimentalDecorators".`,
      'List the parameters in the decorator of the class or method: { inject: […] } or { args: […] }.',
      'Or set "experimentalDecorators" and "emitDecoratorMetadata" to true in that file.',
    ].join('\n'),
  );
}

function nearestTsconfig(file: string): TsConfigResult | null {
  try {
    return getTsconfig(dirname(file), 'tsconfig.json', tsconfigCache);
  } catch (cause) {
    throw new Error(`The tsconfig.json nearest to ${file} cannot be read: ${(cause as Error).message}`, { cause });
  }
}

/** SWC leaves such a decorator in its output, where Node finds only an "invalid or unexpected token". */
async function lineOfParameterDecorator(source: string): Promise<number | undefined> {
  if (!POSSIBLE_DECORATOR.test(source)) return undefined;
  const { parse } = await import('@swc/core');
  // A syntax error is left to the compilation, whose message names the file.
  const position = findParameterDecorator(await parse(source, PARSER).catch(() => undefined));
  // Positions count bytes.
  return position && Buffer.from(source).toString('utf8', 0, position).split('\n').length;
}

function findParameterDecorator(node: unknown): number | undefined {
  if (typeof node !== 'object' || node === null) return undefined;
  const { type, decorators } = node as { type?: string; decorators?: { span: { start: number } }[] };
  if ((type === 'Parameter' || type === 'TsParameterProperty') && decorators?.[0]) return decorators[0].span.start;
  for (const child of Object.values(node)) {
    const position = findParameterDecorator(child);
    if (position !== undefined) return position;
  }
  return undefined;
}
