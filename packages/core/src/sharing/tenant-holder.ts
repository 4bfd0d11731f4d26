import { MvcError } from '../errors/mvc-error.js';
import { type Actor, currentActorCall, forCurrentActor, runFor } from '../flow/actor.js';

const NOBODY: Actor = Object.freeze({});

/** Says which tenant the calling code works for. Any bean can inject it, and all contexts of an app give the same answer. */
export class TenantHolder {
  readonly #parent: () => TenantHolder | undefined;
  #source: (() => string | undefined) | undefined;

  /** @internal */
  constructor(parent: () => TenantHolder | undefined) {
    this.#parent = parent;
  }

  /** That of the innermost `runFor`. In what such a call has left running after its end, it is an empty object. */
  static get actor(): Actor | undefined {
    const call = currentActorCall();
    return call?.isOver ? NOBODY : call?.actor;
  }

  /** Does some work for an actor and its tenant, until the function or its promise ends. `runAs` is built on it. */
  static runFor<T>(actor: Actor, work: () => T): T extends PromiseLike<infer Value> ? Promise<Value> : T;
  static runFor(actor: Actor, work: () => unknown): unknown {
    return runFor(actor, work);
  }

  /** For work that is put off: it will run for the current actor, even if that one's `runFor` has ended by then. */
  static forLater(work: () => unknown): () => unknown {
    return forCurrentActor(work);
  }

  /** That of the current `runAs`, event or request, if it has one. */
  get tenant(): string | undefined {
    for (let call = currentActorCall(); call; call = call.outer) {
      if (call.isOver) return undefined;
      if (call.actor.tenant !== undefined) return call.actor.tenant;
    }
    return this.#top.#source?.();
  }

  /** Whether the app keeps tenants apart, so that work with no tenant must touch no tenant's data. */
  get hasTenants(): boolean {
    return this.#top.#source !== undefined;
  }

  /** Returns the tenant, or throws `MVC_NO_TENANT`. `what` starts the message. */
  requireTenant(what = 'This code'): string {
    const { tenant } = this;
    if (tenant !== undefined) return tenant;
    throw new MvcError(
      'MVC_NO_TENANT',
      `${what} needs a tenant, and has none. Call it for a request whose rules have been checked, or inside runAs with a user who has a tenant.`,
    );
  }

  /** Declares that the app has tenants. `source` gives that of the current request. `security()` calls it for `tenantOf`. */
  follow(source: () => string | undefined): void {
    this.#top.#source = source;
  }

  get #top(): TenantHolder {
    const parent = this.#parent();
    return parent ? parent.#top : this;
  }
}
