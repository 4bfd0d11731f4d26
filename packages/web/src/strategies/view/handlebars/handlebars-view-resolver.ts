import { sep } from 'node:path';
import { type ApplicationContext, MvcError } from '@mvc/core';
import type { HttpRequest } from '../../../http/request/request.js';
import { existingDirectory } from '../../../http/settings/existing-directory.js';
import { SafeHtml } from '../../../http/text/html.js';
import { dispatchOf } from '../../dispatch-state.js';
import { WITH_INTERNAL } from '../../with-internal.js';
import { prefixedView } from '../url-based-view-resolver.js';
import { type ModelMap, type View, ViewResolver } from '../view.js';
import { Page } from './page.js';
import { checkTemplates, type TemplateFindings } from './template-check.js';
import { PARTIALS, TemplateEngine } from './template-engine.js';
import { TemplateError } from './template-error.js';
import { TemplateFolder } from './template-folder.js';
import { ViewHelper } from './view-helper.js';

/** Where templates are, and how they are rendered. */
export interface HandlebarsOptions {
  /**
   * The folder with the templates. It must exist. In a servlet's `views`, a relative path starts at `baseDirectory`.
   */
  readonly directory: string | URL;
  /** The template around every view that names no other, such as `layouts/main`. Default: none. */
  readonly layout?: string;
  /** The file extension of templates. Default `.hbs`. */
  readonly extension?: string;
  /** The `Content-Type` of rendered pages. Default `text/html; charset=utf-8`. */
  readonly contentType?: string;
  /** Values that every template gets. A model attribute with the same name wins. */
  readonly attributes?: Readonly<Record<string, unknown>>;
  /** The time zone for the `date` helper and for dates in messages, such as `Europe/Paris`. Default `UTC`. */
  readonly timeZone?: string;
  /** Looks for changed files at each request. By default, only in the `dev` profile. */
  readonly reload?: boolean;
  /**
   * Its place among the view resolvers, lowest first. By default it comes after every resolver that has an order, and
   * before those that have none.
   */
  readonly order?: number;
}

const MAX_LAYOUT_DEPTH = 8;

/** Finds the template of a view name in one folder. It also resolves `redirect:` and `forward:`. */
export class HandlebarsViewResolver extends ViewResolver {
  /** Its place among the view resolvers, lowest first. */
  order: number;
  readonly #options: HandlebarsOptions;
  readonly #root: string;
  readonly #views = new Map<string, View>();
  #folder: TemplateFolder;
  #engine: TemplateEngine | undefined;
  #context: ApplicationContext | undefined;
  #reloads: boolean;
  #findings: TemplateFindings | undefined;

  constructor(options: HandlebarsOptions) {
    super();
    this.order = options.order ?? Number.MAX_SAFE_INTEGER;
    this.#options = options;
    this.#root = existingDirectory('views.directory', options.directory);
    this.#folder = this.#scan();
    this.#reloads = options.reload ?? false;
    if (options.layout && !this.#folder.files.has(options.layout)) {
      throw new MvcError(
        'MVC_BAD_SETTING',
        `views.layout is "${options.layout}", but ${this.#root} has no such template.`,
      );
    }
  }

  setApplicationContext(context: ApplicationContext): void {
    this.#context = context;
    this.#engine = undefined;
    this.#reloads = this.#options.reload ?? context.environment.matchesProfiles('dev');
  }

  resolveViewName(name: string, locale: string): View | undefined {
    const prefixed = prefixedView(name);
    if (prefixed) return prefixed;
    if (this.#reloads) this.#reloadIfChanged();
    const template = this.#folder.find(name.startsWith('/') ? name.slice(1) : name, locale);
    return template === undefined ? undefined : (this.#views.get(template) ?? this.#newView(template));
  }

  /** @internal Parses every template, once. */
  get findings(): TemplateFindings {
    return (this.#findings ??= checkTemplates(this.#folder.files));
  }

  /** @internal */
  get templateNames(): string[] {
    return [...this.#folder.files.keys()];
  }

  /** @internal */
  get helperBeans(): ViewHelper[] {
    return this.#context?.getOrderedBeans(ViewHelper, WITH_INTERNAL) ?? [];
  }

  /** @internal */
  readsAgain(file: string): boolean {
    return this.#reloads && file.startsWith(this.#root + sep) && file.endsWith(this.#options.extension || '.hbs');
  }

  #newView(template: string): View {
    const { contentType = 'text/html; charset=utf-8' } = this.#options;
    const view: View = {
      contentType,
      render: (model, request, response) => {
        const text = this.#render(template, model, request);
        response.sendAs(response.getHeader('content-type') ? undefined : contentType, text);
      },
    };
    this.#views.set(template, view);
    return view;
  }

  #render(template: string, ownModel: ModelMap, request: HttpRequest): string {
    const { attributes, layout: defaultLayout, timeZone = 'UTC' } = this.#options;
    const folder = this.#folder;
    this.#engine ??= new TemplateEngine(folder.files, this.helperBeans, timeZone);
    const model = attributes ? { ...attributes, ...ownModel } : ownModel;
    const page = new Page(model, request, dispatchOf(request)?.context ?? this.#context, timeZone);
    // A partial that is asked for by itself, and an include, are pieces of a page that has its layout already.
    page.layout = template.startsWith(PARTIALS) || request.dispatcherType === 'INCLUDE' ? false : defaultLayout;

    let current = template;
    let text = this.#engine.render(template, model, page);
    for (let depth = 1; page.layout; depth++) {
      const layout = folder.find(page.layout, page.locale);
      if (layout === undefined || depth > MAX_LAYOUT_DEPTH) {
        const problem = layout
          ? `Layouts are nested more than ${MAX_LAYOUT_DEPTH} deep.`
          : `There is no layout "${page.layout}".`;
        throw new TemplateError(folder.files.get(current) as string, undefined, problem);
      }
      page.layout = undefined;
      current = layout;
      text = this.#engine.render(layout, { ...model, ...page.layoutValues, body: new SafeHtml(text) }, page);
    }
    return text;
  }

  #reloadIfChanged(): void {
    const folder = this.#scan();
    if (folder.fingerprint === this.#folder.fingerprint) return;
    this.#folder = folder;
    this.#engine = undefined;
  }

  #scan(): TemplateFolder {
    return new TemplateFolder(this.#root, this.#options.extension || '.hbs');
  }
}
