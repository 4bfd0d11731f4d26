import { type ApplicationContext, MessageSource, type Problem } from '@mvc/core';
import { codesOf, isInParentContainer, type KnownBean, nearest, ownBeans, visibleBeans } from '@mvc/core/internal';
import { DEFAULT_VIEW_RESOLVER } from '../../dispatcher/standard-strategies.js';
import { DispatcherServlet } from '../../dispatcher/dispatcher-servlet.js';
import type { HandlebarsViewResolver } from '../../strategies/view/handlebars/handlebars-view-resolver.js';
import { fixForHelper } from '../../strategies/view/handlebars/link-helpers.js';
import type { TemplateUses } from '../../strategies/view/handlebars/template-check.js';
import { standardHelperNames } from '../../strategies/view/handlebars/template-engine.js';
import { ViewHelper } from '../../strategies/view/handlebars/view-helper.js';
import { ViewResolver } from '../../strategies/view/view.js';
import { placeInConfig } from '../config/load-config.js';
import { type DeployedServlet, hasUnknownStrategies } from '../deployed-servlet.js';
import type { WebAppConfig } from '../web-app-config.js';
import { templateResolversOf } from './view-checks.js';

/** What the templates of one folder can use in one servlet. A list is absent where that cannot be known. */
interface Offer {
  readonly resolver: HandlebarsViewResolver;
  /** Those of the app's beans. */
  readonly helpers: readonly string[] | undefined;
  readonly messages: readonly MessageSource[] | undefined;
}

/** The mistakes in an app's templates that depend on its beans, and what could not be judged. */
export interface TemplateReport {
  readonly problems: Problem[];
  readonly leftOut: string[];
}

/**
 * Servlets may share a folder and each render only a part of it, so a name is missing only if none of them has it.
 * With `mayCreate`, the helpers and message sources that need no other bean are made for a servlet that has not started.
 */
export async function checkTemplateNames(
  servlets: readonly DeployedServlet[],
  config: WebAppConfig,
  mayCreate: boolean,
): Promise<TemplateReport> {
  const report: TemplateReport = { problems: [], leftOut: [] };
  const offers: Offer[] = [];
  for (const { servlet } of servlets) {
    const context = servlet.currentContext;
    if (!(servlet instanceof DispatcherServlet)) continue;
    const resolvers = templateResolversOf(servlet);
    const ahead =
      !servlet.currentSetup && mayCreate && context && resolvers.length > 0 && (await offerAhead(context, report));
    for (const resolver of resolvers) {
      const own = servlet.currentSetup && {
        helpers: resolver.helperBeans.map(({ name }) => name),
        messages: [servlet.currentSetup.context.getBean(MessageSource)],
      };
      offers.push({ resolver, helpers: undefined, messages: undefined, ...(own ?? ahead) });
    }
    if (context) report.problems.push(...missingViews(servlet, context, resolvers, config));
  }

  const standard = offers.length > 0 ? standardHelperNames() : [];
  const codes = new Map(offers.flatMap(({ messages = [] }) => messages.map((source) => [source, codesOf(source)])));
  for (const [file, uses] of new Map(offers.flatMap(({ resolver }) => [...resolver.findings.uses]))) {
    const users = offers.filter(({ resolver }) => resolver.findings.uses.has(file));
    const helpers = joinedIfKnown(users.map((each) => each.helpers));
    const sources = joinedIfKnown(users.map((each) => each.messages));
    if (helpers) report.problems.push(...missingHelpers(file, uses, [...standard, ...helpers]));
    if (helpers && !helpers.includes('layout')) report.problems.push(...missingLayouts(file, uses, users));
    const known = sources && !helpers?.includes('message') && joinedIfKnown(sources.map((source) => codes.get(source)));
    if (known) report.problems.push(...missingMessages(file, uses, known, sources));
  }
  return report;
}

async function offerAhead(context: ApplicationContext, { leftOut }: TemplateReport): Promise<Omit<Offer, 'resolver'>> {
  const create = async <T>(beans: readonly KnownBean[], what: string): Promise<T[] | undefined> => {
    const made: unknown[] = [];
    for (const bean of beans) made.push(await bean.createAlone());
    const other = beans[made.indexOf(undefined)];
    if (!other) return made as T[];
    leftOut.push(`Whether the ${what} of templates exist, since the bean "${other.name}" needs other beans.`);
    return undefined;
  };
  if ([ViewHelper, MessageSource].some((type) => isInParentContainer(context, type))) {
    return { helpers: undefined, messages: undefined };
  }
  const sources: KnownBean[] = [];
  for (let each: ApplicationContext | undefined = context; each; each = each.parent) {
    const isUsed = ({ name, definition, types }: KnownBean): boolean =>
      [name, ...definition.aliases].includes('messageSource') || types.includes(MessageSource);
    sources.push(...ownBeans(each).filter(isUsed));
  }
  const helpers = visibleBeans(context).filter(({ types }) => types.includes(ViewHelper));
  return {
    helpers: (await create<ViewHelper>(helpers, 'helpers'))?.map(({ name }) => name),
    messages: await create<MessageSource>(sources, 'message codes'),
  };
}

function joinedIfKnown<T>(lists: readonly (readonly T[] | undefined)[]): T[] | undefined {
  return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
}

function missingHelpers(file: string, { helpers }: TemplateUses, known: readonly string[]): Problem[] {
  return [...helpers]
    .filter(([name]) => !known.includes(name))
    .map(([name, line]) => problemAt(`${file}:${line}`, `There is no helper "${name}".`, fixForHelper(name, known)));
}

function missingLayouts(file: string, { layouts }: TemplateUses, users: readonly Offer[]): Problem[] {
  const known = users.flatMap(({ resolver }) => resolver.templateNames);
  return [...layouts]
    .filter(([name]) => !known.includes(name))
    .map(([name, line]) => {
      const near = nearest(name, known);
      return problemAt(
        `${file}:${line}`,
        `There is no layout "${name}".`,
        near ? `Did you mean "${near}"?` : 'Add a template of that name.',
      );
    });
}

function missingMessages(
  file: string,
  uses: TemplateUses,
  codes: readonly string[],
  sources: readonly MessageSource[],
): Problem[] {
  const known = new Set(codes);
  // A subclass of a standard source may answer for more than its files have.
  const isFound = (code: string): boolean =>
    sources.some((source) => source.findMessage(code, undefined, 'en') !== undefined);
  return [...uses.messages]
    .filter(([code]) => !known.has(code) && !isFound(code))
    .map(([code, line]) => {
      const near = nearest(code, known);
      const fix = near
        ? `Did you mean "${near}"?`
        : 'Add it to a bundle of the bean "messageSource", or give it a default.';
      return problemAt(`${file}:${line}`, `No bundle has the message "${code}".`, fix);
    });
}

/** Another kind of resolver may have a view of any name. */
function missingViews(
  servlet: DispatcherServlet,
  context: ApplicationContext,
  resolvers: readonly HandlebarsViewResolver[],
  config: WebAppConfig,
): Problem[] {
  const setup = servlet.currentSetup;
  const declared = visibleBeans(context).filter(
    ({ name, types }) => types.includes(ViewResolver) && name !== DEFAULT_VIEW_RESOLVER,
  );
  const count = (setup?.strategies.viewResolvers ?? declared).length;
  if (resolvers.length === 0 || count > resolvers.length || hasUnknownStrategies(servlet)) return [];
  const { servletName } = servlet;
  const index = config.servlets.findIndex(({ name }) => name === servletName);
  return Object.entries((setup?.settings.options ?? servlet.servletOptions).viewControllers ?? {})
    .filter(([, view]) => resolvers.every((resolver) => !resolver.resolveViewName(view, 'en')))
    .map(([path, view]) => {
      const near = nearest(
        view,
        resolvers.flatMap(({ templateNames }) => templateNames),
        Math.max(2, Math.floor(view.length / 3)),
      );
      return problemAt(
        placeInConfig(config, ['servlets', index, 'viewControllers', path]),
        `The view controller of ${path} in the servlet "${servletName}" has no view "${view}".`,
        near ? `Did you mean "${near}"?` : 'Add a template of that name.',
      );
    });
}

function problemAt(place: string | undefined, message: string, Fix: string): Problem {
  return { code: 'MVC_TEMPLATE', since: '0.3', message: place ? `${place}: ${message}` : message, details: { Fix } };
}
