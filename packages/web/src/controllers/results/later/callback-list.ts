/** Callbacks for something that happens once. One that is added afterwards runs at once. */
export class CallbackList<T = void> {
  readonly #callbacks: ((value: T) => unknown)[] = [];
  #fired: { value: T; report: (error: unknown) => void } | undefined;

  add(callback: (value: T) => unknown): void {
    const fired = this.#fired;
    if (fired) void call(callback, fired.value, fired.report);
    else this.#callbacks.push(callback);
  }

  wrapEach(wrap: (callback: (value: T) => unknown) => (value: T) => unknown): void {
    this.#callbacks.push(...this.#callbacks.splice(0).map(wrap));
  }

  /** What a callback throws goes to `report`, and spares the others. */
  fire(value: T, report: (error: unknown) => void): void {
    if (this.#fired) return;
    this.#fired = { value, report };
    for (const callback of this.#callbacks.splice(0)) this.add(callback);
  }
}

async function call<T>(callback: (value: T) => unknown, value: T, report: (error: unknown) => void): Promise<void> {
  try {
    await callback(value);
  } catch (error) {
    report(error);
  }
}
