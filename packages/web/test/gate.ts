/** Holds whoever comes to it, until the test opens it. */
export class Gate {
  open!: () => void;
  #arrive!: () => void;
  readonly reached = new Promise<void>((resolve) => (this.#arrive = resolve));
  readonly #opened = new Promise<void>((resolve) => (this.open = resolve));

  pass(): Promise<void> {
    this.#arrive();
    return this.#opened;
  }
}
