import { isAbsolute, relative, resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { BeanSource } from '../beans/bean.js';
import { isComponent } from '../decorators/define.js';
import { messageOf, MvcError } from '../errors/mvc-error.js';

const MODULE = /\.[cm]?[jt]s$/;
const NOT_FOR_RUNNING = /\.(?:d|test|spec)\.[cm]?[jt]s$/;

/** The exported components of the matching modules: pattern by pattern, by path, then by export name. */
export async function scan(given: readonly (string | URL)[], baseDirectory = '.'): Promise<BeanSource[]> {
  const patterns = given.map((each) => (typeof each === 'string' ? each : fileURLToPath(each)));
  const sources: BeanSource[] = [];
  const cwd = resolve(baseDirectory);
  const portable = (pattern: string): string =>
    isAbsolute(pattern) ? relative(cwd, pattern).replaceAll(sep, '/') : pattern;
  const excluded = patterns.filter((each) => each.startsWith('!')).map((each) => portable(each.slice(1)));
  for (const pattern of patterns.filter((each) => !each.startsWith('!'))) {
    const { glob } = await import('tinyglobby');
    // Wildcards enter no `node_modules` folder beyond those that the pattern names.
    const named = portable(pattern).split('node_modules').length - 1;
    const ignore = [`${'**/node_modules/'.repeat(named + 1)}**`, ...excluded];
    const find = async (spell: (text: string) => string): Promise<string[]> => {
      const found = await glob(spell(portable(pattern)), { cwd, absolute: true, ignore: ignore.map(spell) });
      return found.filter((file) => MODULE.test(file) && !NOT_FOR_RUNNING.test(file)).sort();
    };
    let files = await find((text) => text);
    if (files.length === 0) files = await find(withOtherExtension);
    if (files.length === 0) throw new MvcError('MVC_SCAN', `No module matches "${pattern}" in ${cwd}.`);
    for (const file of files) sources.push(...(await componentsOf(file)));
  }
  return sources;
}

/** So one pattern finds the sources, and their compiled copies. */
function withOtherExtension(pattern: string): string {
  return pattern.replace(/(?<=\.[cm]?)[jt]s$/, (extension) => (extension === 'js' ? 'ts' : 'js'));
}

async function componentsOf(file: string): Promise<BeanSource[]> {
  let exported: Record<string, unknown>;
  try {
    exported = (await import(pathToFileURL(file).href)) as Record<string, unknown>;
  } catch (cause) {
    throw new MvcError('MVC_SCAN', `${file} could not be loaded: ${messageOf(cause)}`, { cause });
  }
  // A list that holds a component is a list of beans, whose other classes need no decorator.
  return Object.keys(exported)
    .sort()
    .flatMap((name) => {
      const items = [exported[name]].flat();
      return items.some(isComponent) ? (items as BeanSource[]) : [];
    });
}
