import { comparePatterns } from '../../http/path/pattern.js';
import { type HttpRequest } from '../../http/request/request.js';
import { servletSettingsOf } from '../../strategies/dispatch-state.js';
import type { RouteVerdict } from '../../strategies/handler/contracts.js';
import { HandlerMethod } from '../declarations/handler-method.js';
import type { ConditionName } from './request-mapping-info.js';
import { type Candidate, rank } from './route-table.js';
import { describeRoute, mappedRoute } from './route.js';

const UNMET: Readonly<Record<ConditionName, (request: HttpRequest) => string>> = {
  method: ({ method }) => `does not take ${method}`,
  version: () => 'serves other API versions',
  consumes: ({ headers }) => `does not consume ${headers['content-type'] ?? 'a body of no type'}`,
  produces: ({ headers }) => `produces nothing that is accepted (Accept: ${headers.accept ?? '*/*'})`,
  params: () => 'needs other parameters',
  headers: () => 'needs other headers',
  condition: () => 'its own condition is not met',
};

export function describeUnmet(condition: ConditionName, request: HttpRequest): string {
  return UNMET[condition](request);
}

/** Why each route of a controller whose path matches has won or lost. `handler` is what the mapping gave. */
export function verdictsOf(candidates: readonly Candidate[], request: HttpRequest, handler: unknown): RouteVerdict[] {
  const { negotiation } = servletSettingsOf(request);
  // Of the forms of one Express pattern that match, the most specific speaks for it.
  const all = candidates.filter((candidate) => {
    const forms = candidates.filter(
      ({ value, pattern }) => value === candidate.value && pattern.text === candidate.pattern.text,
    );
    return forms.sort((left, right) => comparePatterns(left.pattern, right.pattern))[0] === candidate;
  });
  const chosen = handler instanceof HandlerMethod ? handler.original : undefined;
  const winner = all.find(
    ({ value, pattern }) => value.handlerMethod === chosen && pattern.text === request.match?.pattern,
  );
  return all.map((candidate) => {
    const route = { ...mappedRoute(describeRoute(candidate.value)), patterns: [candidate.pattern.text] };
    if (candidate === winner) return { route, verdict: 'wins' };
    const unmet = candidate.value.info.firstUnmet(request, negotiation);
    if (unmet) return { route, verdict: describeUnmet(unmet, request) };
    const by = winner && rank(winner, candidate, request, negotiation)?.by;
    return { route, verdict: by ? `is less specific in its ${by}` : 'matches too' };
  });
}
