/** The tests use the app's own database, and apply its migrations. To use another, set 'postgres.url' here. */
export const properties = {};
