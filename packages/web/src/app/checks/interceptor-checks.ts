import type { ApplicationContext, BeanType, Problem } from '@mvc/core';
import { isSubclass, type KnownBean, ownBeans, visibleBeans } from '@mvc/core/internal';
import { RouterFunction } from '../../controllers/functions/router-function.js';
import {
  CallableProcessingInterceptor,
  DeferredResultProcessingInterceptor,
} from '../../controllers/results/later/async-interceptors.js';
import { isAncestor } from '../../controllers/routing/served-context.js';
import { configurersWith, WebMvcConfigurer } from '../../controllers/settings/web-mvc-configurer.js';
import { DispatcherServlet } from '../../dispatcher/dispatcher-servlet.js';
import { Filter } from '../../servlet/filter.js';
import { HandlerAdapter, HandlerMapping } from '../../strategies/handler/contracts.js';
import { HandlerInterceptor } from '../../strategies/handler/handler-interceptor.js';
import { MappedInterceptor } from '../../strategies/handler/mapped-interceptor.js';
import { SimpleUrlHandlerMapping } from '../../strategies/handler/url-handler-mappings.js';
import type { InterceptorReference } from '../../strategies/mvc-options.js';
import type { CheckedDispatcher, DeployedServlet } from '../deployed-servlet.js';

/** A bean of one of these types that injects an interceptor may well run it. */
const RUNNERS: readonly BeanType[] = [
  HandlerMapping,
  HandlerAdapter,
  HandlerInterceptor,
  MappedInterceptor,
  Filter,
  RouterFunction,
];

/** Being a bean does not attach an interceptor, and one that is forgotten can leave a login check off. */
export function unusedInterceptors(
  context: ApplicationContext,
  servlets: readonly DeployedServlet[],
): readonly Problem[] {
  const dispatchers = servlets.map(({ servlet }) => servlet).filter((servlet) => servlet instanceof DispatcherServlet);
  // During a live refresh, a servlet that shares the context is still on the one that it replaces, of the same id.
  const viewers = dispatchers.filter(
    ({ currentContext: own }) => !own || own.id === context.id || isAncestor(context, own),
  );
  const problems: readonly Problem[] = ownBeans(context)
    .filter((bean) => isInterceptor(bean) && !viewers.some((servlet) => mayAttach(servlet, bean)))
    .map(({ name, beanClass }) => ({
      code: 'MVC_UNUSED_INTERCEPTOR',
      message: `The interceptor "${name}" of context "${context.id}" is attached to nothing, so it never runs.`,
      details: {
        Fix: `List it in a servlet: interceptors: [${beanClass?.name ?? '…'}]. Or add it in a configurer's addInterceptors.`,
      },
    }));
  return viewers.reduce((found, servlet) => servlet.withReleasedLevel(found, 'getHandler'), problems);
}

/** The names are alike, and so are the shapes, so that the compiler lets one stand for the other. */
export function misplacedInterceptors({ servlet }: CheckedDispatcher): Problem[] {
  return (servlet.currentSetup?.policies.interceptors ?? [])
    .map(({ interceptor }) => interceptor)
    .filter(
      (each) => each instanceof CallableProcessingInterceptor || each instanceof DeferredResultProcessingInterceptor,
    )
    .map((each) => ({
      code: 'MVC_UNUSED_INTERCEPTOR',
      message: `${each.constructor.name} is among the interceptors of the servlet "${servlet.servletName}", but it is an interceptor of later results.`,
      details: { Fix: "List it in the servlet's beans instead." },
    }));
}

/** The type of an interceptor is optional, and a factory may hide it. */
function isInterceptor({ types, beanClass }: KnownBean): boolean {
  if (types.includes(HandlerInterceptor) || isSubclass(beanClass, HandlerInterceptor)) return true;
  return beanClass !== undefined && 'preHandle' in beanClass.prototype;
}

/** The interceptors of a servlet that exist so far, or the types that its options name them by. */
function interceptorsOf(servlet: DispatcherServlet): (InterceptorReference | MappedInterceptor)[] {
  const { currentSetup: setup, currentContext: context, servletOptions } = servlet;
  const listed = ((setup?.settings.options ?? servletOptions).interceptors ?? []).map((entry) =>
    typeof entry === 'object' && 'interceptor' in entry ? entry.interceptor : entry,
  );
  const instances = context ? visibleBeans(context).map(({ instance }) => instance) : [];
  const others = [...instances, ...(setup?.strategies.handlerMappings ?? [])].flatMap(
    (each): readonly (HandlerInterceptor | MappedInterceptor)[] => {
      if (each instanceof SimpleUrlHandlerMapping) return each.interceptors;
      return each instanceof MappedInterceptor ? [each] : [];
    },
  );
  return [...listed, ...(setup?.policies.interceptors ?? []), ...others];
}

function mayAttach(servlet: DispatcherServlet, bean: KnownBean): boolean {
  const attached = interceptorsOf(servlet).map((each) => (each instanceof MappedInterceptor ? each.interceptor : each));
  if (attached.some((reference) => refersTo(reference, bean))) return true;

  const context = servlet.currentContext;
  // Until a servlet's own context is checked, nothing is known of its beans.
  if (!context || context.state === 'new') return servlet.ownsContext;
  const beans = visibleBeans(context);
  const holders = holdersOf(bean, beans);
  if (holders.some(({ types, beanClass }) => !beanClass || RUNNERS.some((type) => types.includes(type)))) return true;

  if (servlet.currentSetup) {
    // A configurer may have wrapped it in an object of its own.
    const hasWrapper = attached.some((reference) => !beans.some((other) => refersTo(reference, other)));
    return hasWrapper && holders.some(({ types }) => types.includes(WebMvcConfigurer));
  }
  const undecided = [
    ...configurersWith(beans, 'addInterceptors', 'configure'),
    ...beans.filter(({ types, instance }) => !instance && types.includes(MappedInterceptor)),
  ];
  return undecided.some((other) => !bean.isConstructed || holders.includes(other) || canLookUp(other));
}

function refersTo(reference: InterceptorReference, { types, instance, beanClass }: KnownBean): boolean {
  if (typeof reference !== 'object') return types.includes(reference);
  // A scoped bean is attached through a proxy of its class.
  return instance === undefined ? beanClass !== undefined && reference instanceof beanClass : reference === instance;
}

/** The beans that inject this one, directly or through others. */
function holdersOf(bean: KnownBean, beans: readonly KnownBean[]): KnownBean[] {
  const found = new Set([bean]);
  for (const held of found) for (const other of beans) if (other.needs(held)) found.add(other);
  return [...found].slice(1);
}

function canLookUp({ injectsContext, instance, beanClass }: KnownBean): boolean {
  return injectsContext || 'setApplicationContext' in Object(instance ?? beanClass?.prototype);
}
