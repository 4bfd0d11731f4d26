/** JSON leaves out a member that is `undefined`, and the contract wants to see it as `null`. */
export function echo(members: object): Record<string, unknown> {
  return Object.fromEntries(Object.entries(members).map(([name, value]) => [name, value ?? null]));
}
