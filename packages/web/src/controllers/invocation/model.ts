import { classOf, defaultBeanName } from '@mvc/core/internal';
import { setAttribute } from '../../strategies/view/model-and-view.js';
import type { ModelMap } from '../../strategies/view/view.js';

/** The attributes that a handler passes to its view. */
export class Model {
  readonly #attributes: ModelMap = {};

  addAttribute(name: string, value: unknown): this {
    setAttribute(this.#attributes, name, value);
    return this;
  }

  addAllAttributes(attributes: object): this {
    for (const [name, value] of Object.entries(attributes)) this.addAttribute(name, value);
    return this;
  }

  containsAttribute(name: string): boolean {
    return Object.hasOwn(this.#attributes, name);
  }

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
  readonly flashAttributes: ModelMap = {};

  addFlashAttribute(name: string, value: unknown): this {
    setAttribute(this.flashAttributes, name, value);
    return this;
  }
}

/** Lets a handler end the life of its controller's `@SessionAttributes`. */
export class SessionStatus {
  #isComplete = false;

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
