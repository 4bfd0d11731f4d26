import { type ApplicationContext, MvcError, type Problem } from '@mvc/core';
import {
  annotatedMembers,
  annotationsOf,
  distinctProblems,
  isSubclass,
  ownBeans,
  takeUnshared,
} from '@mvc/core/internal';
import { declaredType } from '../../controllers/arguments/parameter-problems.js';
import { beanResolver } from '../../controllers/declarations/bean-resolver.js';
import { SessionAttributeList } from '../../controllers/declarations/controller-decorators.js';
import { HandlerMethod, type MethodParameter } from '../../controllers/declarations/handler-method.js';
import { DeclaredMapping, isController } from '../../controllers/declarations/mapping-decorators.js';
import { ParameterBinding } from '../../controllers/declarations/parameter-binding.js';
import { RedirectAttributes } from '../../controllers/model/model.js';
import { DispatcherServlet } from '../../dispatcher/dispatcher-servlet.js';
import { HttpSession } from '../../http/request/http-session.js';
import { MemorySessionStore } from '../../servlet/session/memory-session-store.js';
import { SessionStore } from '../../servlet/session/session-store.js';
import { SessionLocaleResolver } from '../../strategies/i18n/remembering-locale-resolvers.js';
import { SessionThemeResolver } from '../../strategies/i18n/remembering-theme-resolvers.js';
import type { DeployedServlet } from '../deployed-servlet.js';
import type { WebAppConfig } from '../web-app-config.js';

const FIX = "List redis() in the root's beans.";

/** Gathers what an app under `distributed: true` keeps in one process, from all its contexts. */
export class DistributionChecks {
  #hasBooted = false;

  constructor(
    private readonly root: ApplicationContext,
    private readonly servlets: readonly DeployedServlet[],
    private readonly config: WebAppConfig,
  ) {}

  endBoot(): Problem[] {
    const { root, servlets, config } = this;
    this.#hasBooted = true;
    const uses = (): string[] => [
      ...(config.session ? ['the option session'] : []),
      ...usesAmong(root),
      ...servlets.flatMap(usesOf),
    ];
    const ofServlets = servlets.flatMap(({ servlet: { currentContext } }) =>
      currentContext ? takeUnshared(currentContext) : [],
    );
    const problems = distinctProblems([...this.#ofSessions(uses), ...takeUnshared(root), ...ofServlets]);
    return problems.map((problem) => withCauseIfListed(problem, root));
  }

  /** For a lazy start or a live refresh. */
  checkLateStart(deployed: DeployedServlet, context: ApplicationContext): Problem[] {
    return this.#hasBooted ? [...this.#ofSessions(() => usesOf(deployed)), ...takeUnshared(context)] : [];
  }

  #ofSessions(findUses: () => string[]): Problem[] {
    const uses = isDistributed(this.config) && keepsSessionsInMemory(this.root) ? findUses() : [];
    if (uses.length === 0) return [];
    const details = { 'Used by': [...new Set(uses)].slice(0, 5).join(', '), Fix: FIX };
    return [{ code: 'MVC_NOT_DISTRIBUTED', message: 'Sessions are kept in the memory of one process.', details }];
  }
}

/** Any code can ask for a session, and the boot cannot see all of it. So none is stored where only one process has it. */
export function refusingUnshared(store: SessionStore, config: WebAppConfig): SessionStore {
  if (!isDistributed(config) || !(store instanceof MemorySessionStore)) return store;
  const refuse = (): never => {
    throw new MvcError(
      'MVC_NOT_DISTRIBUTED',
      `The app is distributed, but would keep this session in one process. ${FIX}`,
    );
  };
  return { load: () => undefined, save: refuse, delete() {}, removeAttribute: () => false, lock: refuse };
}

/** The advice to list `redis()` misleads where a profile or a condition has switched it off. */
function withCauseIfListed(problem: Problem, root: ApplicationContext): Problem {
  if (!problem.details?.Fix?.startsWith('List redis()')) return problem;
  const off = root.describe().skipped.find(({ feature, replacedBy }) => feature === 'redis' && !replacedBy);
  return off ? { ...problem, details: { ...problem.details, Fix: `redis() is listed, but ${off.reason}.` } } : problem;
}

function isDistributed({ distributed, root }: WebAppConfig): boolean {
  return Boolean(distributed || root?.distributed);
}

function keepsSessionsInMemory(root: ApplicationContext): boolean {
  if (root.state === 'active') return root.getBean(SessionStore) instanceof MemorySessionStore;
  return ownBeans(root).some(({ beanClass }) => isSubclass(beanClass, MemorySessionStore));
}

function usesOf({ servlet, definition }: DeployedServlet): string[] {
  const { currentContext: context } = servlet;
  const options = (servlet instanceof DispatcherServlet && servlet.currentSetup?.settings.options) || definition;
  const ofOptions = (['synchronizeOnSession', 'requireSession'] as const).filter((key) => options[key]);
  return [...ofOptions.map((key) => `${key} of "${definition.name}"`), ...(context ? usesAmong(context) : [])];
}

function usesAmong(context: ApplicationContext): string[] {
  return ownBeans(context).flatMap((bean) => {
    const { name, beanClass, definition } = bean;
    const isResolver = [SessionLocaleResolver, SessionThemeResolver].some((type) => isSubclass(beanClass, type));
    if (definition.scope === 'session' || isResolver) return `the bean "${name}"`;
    if (!beanClass || !isController(beanClass)) return [];
    if (annotationsOf(beanClass, undefined, SessionAttributeList).length > 0) return beanClass.name;
    return annotatedMembers(beanClass, DeclaredMapping).flatMap((key) =>
      annotationsOf(beanClass, key, DeclaredMapping)
        .map(({ args }) => new HandlerMethod(beanClass, key, beanResolver(bean), { args }))
        .filter(({ parameters }) => parameters.some(needsSession))
        .map(String),
    );
  });
}

function needsSession(parameter: MethodParameter): boolean {
  const type = declaredType(parameter);
  return (
    type === HttpSession ||
    type === RedirectAttributes ||
    parameter.getAnnotation(ParameterBinding)?.source === 'sessionAttribute'
  );
}
