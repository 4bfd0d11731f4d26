/** Where an app is in its life. It is a bean of the root context, for readiness checks. */
export class ApplicationAvailability {
  /** @internal */
  current: 'starting' | 'ready' | 'draining' | 'closed' = 'starting';

  get state(): 'starting' | 'ready' | 'draining' | 'closed' {
    return this.current;
  }
}
