import { Service } from '@mvc/core';
import { TransactionalEventListener } from '@mvc/tx';
import { AvailabilityChanged, type Book } from './book.js';

/** Passes changes on to open pages. It is in the root context because events climb, and never reach a sibling servlet. */
@Service()
export class AvailabilityFeed {
  readonly #watchers = new Set<(book: Book) => void>();

  /** Gives the function that stops watching. */
  watch(watcher: (book: Book) => void): () => void {
    this.#watchers.add(watcher);
    return () => {
      this.#watchers.delete(watcher);
    };
  }

  @TransactionalEventListener(AvailabilityChanged)
  announce({ book }: AvailabilityChanged): void {
    for (const watcher of this.#watchers) watcher(book);
  }
}
