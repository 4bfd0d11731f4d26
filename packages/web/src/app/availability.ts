/**
 * Tells whether the app is starting, ready or shutting down. It is a bean of the root context, for readiness checks.
 */
export class ApplicationAvailability {
  /** @internal */
  current: 'starting' | 'ready' | 'draining' | 'closed' = 'starting';

  /** @internal One for each port. */
  readonly containers: { readonly requestsInFlight: number }[] = [];

  /** How many requests have arrived and are not over yet, streams included. */
  get requestsInFlight(): number {
    return this.containers.reduce((count, { requestsInFlight }) => count + requestsInFlight, 0);
  }

  /** `ready` once the app has started, and `draining` from the start of a shutdown until the app is `closed`. */
  get state(): 'starting' | 'ready' | 'draining' | 'closed' {
    return this.current;
  }
}
