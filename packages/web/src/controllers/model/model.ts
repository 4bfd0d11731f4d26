import { classOf, defaultBeanName } from '@mvc/core/internal';
import { setAttribute } from '../../strategies/view/model-and-view.js';
import type { ModelMap } from '../../strategies/view/view.js';

/** The attributes that a handler passes to its view. */
export class Model {
  readonly #attributes: ModelMap = {};

  /** Sets an attribute, and replaces any that has this name. */
  addAttribute(name: string, value: unknown): this {
    setAttribute(this.#attributes, name, value);
    return this;
  }

  /** Sets an attribute for each of the object's own properties. */
  addAllAttributes(attributes: object): this {
    for (const [name, value] of Object.entries(attributes)) this.addAttribute(name, value);
    return this;
  }

  containsAttribute(name: string): boolean {
    return Object.hasOwn(this.#attributes, name);
  }

  /** Returns an attribute, or `undefined`. The type `T` is not checked. */
  getAttribute<T = unknown>(name: string): T | undefined {
    return this.containsAttribute(name) ? (this.#attributes[name] as T) : undefined;
  }

  /** The attributes themselves, not a copy. */
  asMap(): ModelMap {
    return this.#attributes;
  }
}

/** What a redirect carries: attributes fill its URL, and flash attributes reach the model of the next request. */
export class RedirectAttributes extends Model {
  /** The attributes that `addFlashAttribute` has added. */
  readonly flashAttributes: ModelMap = {};

  /** Adds a value to the model of the request that follows the redirect. It does not appear in the URL. */
  addFlashAttribute(name: string, value: unknown): this {
    setAttribute(this.flashAttributes, name, value);
    return this;
  }
}

/** Lets a handler remove its controller's `@SessionAttributes` from the session. */
export class SessionStatus {
  #isComplete = false;

  /** Has the controller's `@SessionAttributes` removed from the session after this handler. */
  setComplete(): void {
    this.#isComplete = true;
  }

  isComplete(): boolean {
    return this.#isComplete;
  }
}

/** `book` for a `Book`, and `bookList` for a list of them. */
export function conventionalName(value: unknown): string | undefined {
  const type = classOf(Array.isArray(value) ? value[0] : value);
  return type && defaultBeanName(type) + (Array.isArray(value) ? 'List' : '');
}
