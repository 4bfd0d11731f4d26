import { RouteCheck } from '@mvc/web';
import { deadRules } from './dead-rules.js';
import { openDoors } from './open-doors.js';
import { replacedPolicies } from './replaced-policies.js';
import { routeErrors } from './route-errors.js';

/** Checks the rules of an app against its routes. It holds nothing, so every `security()` of an app lists this one. */
export const ruleCheck: RouteCheck = {
  checkRoutes(app, started) {
    const replaced = replacedPolicies(app);
    if (replaced.length > 0) return replaced;
    if (started) return started.policy ? [...routeErrors(started), ...deadRules(app, started.policy)] : [];
    const errors = app.servlets.flatMap(routeErrors);
    if (errors.length > 0) return errors;
    const policies = new Set(app.servlets.flatMap(({ policy }) => policy ?? []));
    return [...[...policies].flatMap((policy) => deadRules(app, policy)), ...openDoors(app)];
  },
};
