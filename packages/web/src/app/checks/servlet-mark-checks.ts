import type { Problem } from '@mvc/core';
import { isSubclass, marksOf, previewDefinitions } from '@mvc/core/internal';
import { AccessPolicy } from '../../dispatcher/access/access-policy.js';
import { FrameworkServlet } from '../../dispatcher/framework-servlet.js';
import type { ServletDefinition } from '../web-app-config.js';

/** A guard that was put on a servlet, or among its beans, where nothing would read it. */
export function unreadGuards({ name, class: type, beans = [] }: ServletDefinition): Problem[] {
  if (!type) return [];
  if (isSubclass(type, FrameworkServlet)) {
    return marksOf(type).map(([, mark]) => ({
      code: 'MVC_UNSERVED_MARK',
      message: `The servlet "${name}" has ${mark.decorator}, but a FrameworkServlet is no bean.`,
      details: { Fix: 'Move it to a bean. To guard the whole servlet, use a path rule.' },
    }));
  }
  const listed = previewDefinitions(beans);
  const all = [...listed, ...previewDefinitions(listed.flatMap(({ imports }) => imports))];
  if (!all.some(({ types }) => types.includes(AccessPolicy))) return [];
  const message = `The servlet "${name}" has no context of its own, so the access policy in its beans would guard nothing.`;
  return [{ code: 'MVC_NO_RULE', message, details: { Fix: "Move the policy to the root's beans." } }];
}
