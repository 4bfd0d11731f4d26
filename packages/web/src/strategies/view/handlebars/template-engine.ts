import { loadHandlebars } from '#libraries';
import { isPromise, messageOf, MvcError } from '@mvc/core';
import { readTextFile } from '@mvc/core/internal';
import { escapeHtml, SafeHtml } from '../../../http/text/html.js';
import { PROTOTYPE_ACCESS, speedUp } from './fast-templates.js';
import { FORM_HELPERS } from './form-helpers.js';
import { LAYOUT_HELPERS } from './layout-helpers.js';
import { BUILT_IN, type HelperNames, linkHelpers } from './link-helpers.js';
import { LOGIC_HELPERS } from './logic-helpers.js';
import type { BuiltInHelper, Page } from './page.js';
import { QUERY_HELPERS } from './query-helpers.js';
import { located } from './template-error.js';
import { textHelpers } from './text-helpers.js';
import type { ViewHelper } from './view-helper.js';
import type Handlebars from 'handlebars';

type Template = (context: unknown, options?: Handlebars.RuntimeOptions) => string;
type Options = Partial<Handlebars.HelperOptions> & { data: { page: Page }; loc: hbs.AST.SourceLocation };

export const PARTIALS = 'partials/';

/** An isolated Handlebars instance that knows one set of templates, and compiles each when it is first used. */
export class TemplateEngine {
  readonly #handlebars = loadHandlebars().create();
  readonly #files: ReadonlyMap<string, string>;
  readonly #templates = new Map<string, Template>();
  readonly #helperNames: HelperNames;

  constructor(files: ReadonlyMap<string, string>, helpers: readonly ViewHelper[], timeZone: string) {
    this.#files = files;
    speedUp(this.#handlebars);
    const builtIn = builtInHelpers(timeZone);
    // In reverse, so that of two beans with one name the first in order wins.
    for (const helper of helpers.toReversed()) this.#register(helper.name, callingBean(helper));
    this.#helperNames = { builtIn: Object.keys(builtIn), plain: Object.keys(this.#handlebars.helpers) };
    this.#register(BUILT_IN, callingBuiltIn(builtIn));
    for (const [partialName, name] of partialTemplates(files)) {
      const partial: Template = (context, options) => this.compile(name)(context, options);
      this.#handlebars.registerPartial(partialName, partial);
    }
  }

  render(name: string, context: object, page: Page): string {
    return this.compile(name)(context, { data: { page }, ...PROTOTYPE_ACCESS });
  }

  compile(name: string): Template {
    let template = this.#templates.get(name);
    if (!template) {
      template = this.#compileFile(this.#files.get(name) as string);
      this.#templates.set(name, template);
    }
    return template;
  }

  #compileFile(file: string): Template {
    const source = readTextFile(file);
    try {
      // `compile` strips standalone lines itself, and a second pass would take more than it should.
      const program = this.#handlebars.parseWithoutProcessing(source, { srcName: file });
      const partialLines = linkHelpers(program, file, this.#helperNames);
      const knownHelpers = Object.fromEntries(Object.keys(this.#handlebars.helpers).map((name) => [name, true]));
      // Indenting a partial's output would change the text of a <textarea> or a <pre>.
      const template = this.#handlebars.compile(program, { knownHelpers, knownHelpersOnly: true, preventIndent: true });
      return (context, options) => {
        try {
          return template(context, options);
        } catch (error) {
          const missing = /^The partial (.+) could not be found/.exec(messageOf(error))?.[1];
          throw located(error, file, partialLines.get(missing ?? ''));
        }
      };
    } catch (error) {
      throw located(error, file);
    }
  }

  #register(name: string, call: (context: unknown, args: unknown[], options: Options) => unknown): void {
    this.#handlebars.registerHelper(name, function (this: unknown, ...args: unknown[]) {
      const options = args.pop() as Options;
      try {
        const result = call(this, args, options);
        // Handlebars writes whatever a block helper returns unescaped.
        return options.fn ? escapeHtml(result) : result;
      } catch (error) {
        throw located(error, options.loc.source, options.loc.start.line);
      }
    });
  }
}

/** Those that need no bean: Handlebars' own, and ours. */
export function standardHelperNames(): string[] {
  return Object.keys({ ...loadHandlebars().create().helpers, ...builtInHelpers('UTC') });
}

function builtInHelpers(timeZone: string): Record<string, BuiltInHelper> {
  return { ...textHelpers(timeZone), ...LOGIC_HELPERS, ...QUERY_HELPERS, ...FORM_HELPERS, ...LAYOUT_HELPERS };
}

/** The template behind each name that `{{> name}}` can use. `partials/menu` outranks `menu`. */
export function partialTemplates(files: ReadonlyMap<string, string>): Map<string, string> {
  const templates = new Map(Array.from(files.keys(), (name) => [name, name]));
  for (const name of files.keys()) if (name.startsWith(PARTIALS)) templates.set(name.slice(PARTIALS.length), name);
  return templates;
}

function callingBuiltIn(helpers: Readonly<Record<string, BuiltInHelper>>) {
  return (context: unknown, [name, ...args]: unknown[], { data, hash, fn }: Options): unknown =>
    helpers[name as string]?.(args, { page: data.page, hash: inWrittenOrder(hash), block: fn && (() => fn(context)) });
}

function callingBean(helper: ViewHelper) {
  return (current: unknown, args: unknown[], { data: { page }, hash, fn, inverse }: Options): unknown => {
    const result = helper.invoke(args, {
      hash: inWrittenOrder(hash),
      request: page.request,
      locale: page.locale,
      block: (context = current) => new SafeHtml(fn?.(context) ?? ''),
      inverse: (context = current) => new SafeHtml(inverse?.(context) ?? ''),
    });
    if (!isPromise(result)) return result;
    result.then(undefined, () => {});
    throw new MvcError(
      'MVC_TEMPLATE',
      `The helper "${helper.name}" returned a promise. Await the value in the handler.`,
    );
  };
}

/** Handlebars hands named arguments over last first, which would show in a query or a tag. */
function inWrittenOrder(hash: Record<string, unknown> = {}): Record<string, unknown> {
  const names = Object.keys(hash);
  if (names.length < 2) return hash;
  const ordered: Record<string, unknown> = {};
  for (const name of names.reverse()) ordered[name] = hash[name];
  return ordered;
}
