/** Calls a filter or an interceptor, which gets `inner` as its `next`. */
export async function runAround(
  around: (next: () => Promise<void>) => unknown,
  inner: () => Promise<void>,
): Promise<void> {
  let rest: RestOfChain | undefined;
  try {
    await around(() => (rest = RestOfChain.of(inner())));
  } finally {
    // One that forgets to wait for `next` must neither end the request early nor hide its failure.
    if (rest && !rest.isDealtWith) await rest;
  }
}

/** The promise that `next` gives. It knows whether its caller has waited for its outcome. */
class RestOfChain extends Promise<void> {
  #isSettled = false;
  #hasListener = false;

  static of(outcome: Promise<void>): RestOfChain {
    const rest = new RestOfChain((resolve, reject) => outcome.then(resolve, reject));
    const settle = (): void => {
      rest.#isSettled = true;
    };
    Promise.prototype.then.call(rest, settle, settle);
    return rest;
  }

  static override get [Symbol.species](): PromiseConstructor {
    return Promise;
  }

  get isDealtWith(): boolean {
    return this.#isSettled && this.#hasListener;
  }

  override then<Fulfilled = void, Rejected = never>(
    onFulfilled?: ((value: void) => Fulfilled | PromiseLike<Fulfilled>) | null,
    onRejected?: ((reason: unknown) => Rejected | PromiseLike<Rejected>) | null,
  ): Promise<Fulfilled | Rejected> {
    this.#hasListener = true;
    return super.then(onFulfilled, onRejected);
  }
}
