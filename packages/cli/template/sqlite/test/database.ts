/** These win over .env and the process's variables. */
export const properties = { 'db.file': ':memory:' };
