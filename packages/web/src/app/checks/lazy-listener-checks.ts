import type { ApplicationContext, Problem } from '@mvc/core';
import { listenerMethodsOf, ownBeans } from '@mvc/core/internal';
import { type DeployedServlet, isLazy } from '../deployed-servlet.js';

/** Stored events would wait, after each restart, for a request that may never come. */
export function relayedListenersOfLazyServlet({ definition }: DeployedServlet, context: ApplicationContext): Problem[] {
  if (!isLazy(definition)) return [];
  return ownBeans(context).flatMap(({ beanClass }) =>
    (beanClass ? listenerMethodsOf(beanClass) : [])
      .filter(({ relay }) => relay)
      .map(({ key }): Problem => ({
        code: 'MVC_BAD_CONFIGURATION',
        message: `${beanClass?.name}.${String(key)} would get no events until the servlet "${definition.name}" has its first request.`,
        details: { Fix: "Move it to the root's beans, or remove the servlet's loadOnStartup." },
      })),
  );
}
