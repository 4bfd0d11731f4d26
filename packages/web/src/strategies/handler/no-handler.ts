import {
  type ErrorResponseException,
  NoHandlerFoundException,
  UpgradeRequiredException,
} from '../../http/errors/exceptions.js';
import type { HttpRequest } from '../../http/request/request.js';
import { dispatchOf } from '../dispatch-state.js';

/** The error for a request that nothing serves: 404, or 426 where it would have been served had it asked to upgrade. */
export function noHandlerFor(request: HttpRequest, path: string): ErrorResponseException {
  const { method, lookupSegments, upgrade } = request;
  const protocols =
    method === 'GET' || method === 'HEAD' ? dispatchOf(request)?.upgradeRoutes.protocolsAt(lookupSegments) : [];
  const other = protocols?.find((protocol) => protocol !== upgrade);
  return other ? new UpgradeRequiredException(other) : new NoHandlerFoundException(method, path);
}
