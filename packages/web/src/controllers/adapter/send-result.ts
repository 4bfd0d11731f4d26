import { andThen, type ApplicationContext, MvcError } from '@mvc/core';
import { once } from '@mvc/core/internal';
import type { ResultSender } from '../../servlet/servlet-exchange.js';
import { dispatchOf } from '../../strategies/dispatch-state.js';
import { functionPlanOf } from '../functions/function-plan.js';
import { MvcSettings } from '../settings/mvc-settings.js';
import { Invocation } from './invocation.js';
import { Planner, plannerOf } from './planner.js';

/** Makes `response.send` write a value as a handler's result is written. Outside a dispatcher, only the standard kinds are known. */
export function resultSender(root: ApplicationContext): ResultSender {
  const standard = once(() => new Planner(new MvcSettings(root, () => []), true));
  return (value, request, response, interest) => {
    const context = dispatchOf(request)?.context;
    const planner = context ? plannerOf(context) : standard();
    const invocation = new Invocation(request, response, functionPlanOf(planner).method, planner.plainBinderFactory);
    invocation.negotiation = 'none';
    invocation.interest = interest;
    return andThen(invocation.method.handleBody(value, invocation), () => finish(invocation));
  };
}

function finish(invocation: Invocation): void {
  const { response } = invocation;
  if (response.hasBody || invocation.interest?.signal.aborted) return;
  if (!invocation.isHandled && !invocation.container.requestHandled) {
    throw new MvcError('MVC_BAD_RESPONSE', 'response.send cannot render a view. Return it from the handler.');
  }
  response.sendAs(undefined, undefined);
}
