import { ApplicationContext, type Problem } from '@mvc/core';
import type { AppRoutes } from '@mvc/web';

export const POLICY_NAME = 'securityPolicy';

/** The app's bean replaces a feature's, but here that would drop the feature's rules, and open what they guard. */
export function replacedPolicies({ servlets }: AppRoutes): Problem[] {
  const contexts = new Set<ApplicationContext>();
  for (const { context } of servlets) for (let each = context; each; each = each.parent) contexts.add(each);
  return [...contexts]
    .flatMap((context) => context.describe().skipped)
    .filter(({ name, replacedBy }) => name === POLICY_NAME && replacedBy !== undefined)
    .map(({ feature }) => ({
      code: 'MVC_NO_UNIQUE_BEAN',
      message: `The feature "${feature}" has a security() of its own, whose rules the app's would drop.`,
      details: { Fix: "Move the app's security() from the root into its servlets, or leave the feature's out." },
    }));
}
