/** Where drivers and libraries keep the database's own error. The last two are Prisma's. */
const INNER = ['cause', 'originalError', 'driverError', 'parent', 'meta', 'driverAdapterError'];
const MAX_ERRORS = 32;
/** Node's own codes, such as `EPIPE`, have no digit, and those of Prisma start with `P1` to `P9`. */
const SQL_STATE = /^(?!P[1-9])(?=.*\d)[\dA-Z]{5}$/;
/** The connection was lost or ended, the server itself failed, or it says no more than that something went wrong. */
const INCONCLUSIVE = /^(08|57P|58|XX|HY|70100|40003)/;

/** The SQLSTATE that the database sent, however a library has wrapped it. Unlike a message, it is the same in every language. */
export function sqlStateOf(error: unknown): string | undefined {
  const errors = new Set([error]);
  for (const each of errors) {
    if (Object(each) !== each) continue;
    const fields = each as Record<string, unknown>;
    const state = [fields.sqlState, fields.originalCode, fields.code].find(
      (code) => typeof code === 'string' && SQL_STATE.test(code),
    );
    if (state) return state as string;
    if (errors.size < MAX_ERRORS) for (const name of INNER) errors.add(fields[name]);
  }
  return undefined;
}

/** Whether the database has answered a commit, and said no. After any other error, nobody knows whether it was made. */
export function isRefusal(error: unknown): boolean {
  const state = sqlStateOf(error);
  return state !== undefined && !INCONCLUSIVE.test(state);
}
