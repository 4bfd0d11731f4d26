import { RequestLocal } from '../../http/request/request-local.js';

/** The parameters whose choice has been remembered. A link that repeated one would undo the visitor's next choice. */
export const USED_PARAMETERS = new RequestLocal<readonly string[]>();
