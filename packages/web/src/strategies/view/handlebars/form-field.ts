import { LocalDate, MvcError } from '@mvc/core';
import { nearest, warningsOf } from '@mvc/core/internal';
import { hasOwnText } from '../../../http/path/url-values.js';
import { TEST_OBSERVER } from '../../test-observer.js';
import { BindingResult, fieldValue, type ObjectError } from '../binding-result.js';
import { inputText } from '../date-inputs.js';
import { declaredForms } from '../declared-forms.js';
import { errorMessage } from '../error-message.js';
import type { Page } from './page.js';

/** One field of a form in the model, with what the user typed and what was wrong with it. */
export class FormField {
  /** The parameter that binds to it: `items[0].qty`. `*` stands for all fields, and `''` for the form itself. */
  readonly name: string;
  readonly id: string;
  readonly #page: Page;
  readonly #formName: string;
  readonly #result: BindingResult | undefined;

  /** Outside a `form` block, the path starts with the name of the form: `book.title`. */
  constructor(page: Page, path: unknown, id?: unknown) {
    if (typeof path !== 'string') throw new MvcError('MVC_TEMPLATE', 'The name of a field must be text, in quotes.');
    const [first = '', ...rest] = path.split('.');
    this.#page = page;
    this.#formName = page.formName ?? first;
    this.#result = BindingResult.of(page.model, this.#formName);
    this.name = page.formName === undefined ? rest.join('.') : path;
    this.id = typeof id === 'string' ? id : toId(this.#formName, this.name.replace('*', 'all'));
  }

  get errorsId(): string {
    return `${this.id}-errors`;
  }

  get value(): unknown {
    if (this.#result) return this.#result.getFieldValue(this.name);
    return fieldValue(this.#page.model[this.#formName], this.name);
  }

  get hasErrors(): boolean {
    return this.#errors.length > 0;
  }

  get messages(): string[] {
    const page = this.#page;
    return this.#errors.map((error) =>
      errorMessage({ ...error, args: error.args.map((each) => page.inZone(each)) }, page.messages, page.locale),
    );
  }

  /**
   * A browser would send a control that no form declares, and its text would be lost in silence. One that the model's
   * object has a value for may be there to be shown. Only a developer and a test are told, since a visitor can do nothing.
   */
  requireDeclared(): this {
    const { context, request } = this.#page;
    if (!context || !(TEST_OBSERVER.get(request) || context.environment.activeProfiles.includes('dev'))) return this;
    const { name } = this;
    const forms = declaredForms(context, this.#formName);
    if (forms.length === 0 || forms.some((form) => form.binds(name)) || this.value !== undefined) return this;
    const near = nearest(
      name,
      forms.flatMap((form) => form.fieldsBeside(name)),
    );
    const Fix = near ? `Did you mean "${near}"?` : 'Add it to the form, or to the arguments of its handler.';
    const message = `The form "${this.#formName}" has no field "${name}".`;
    const [error] = warningsOf(context).raise([{ code: 'MVC_TEMPLATE', since: '0.3', message, details: { Fix } }]);
    if (error) throw new MvcError('MVC_TEMPLATE', `${message} ${Fix}`);
    return this;
  }

  /** The value as an input of this type spells it. Dates are in UTC, as they are when they bind. */
  text(type?: unknown): string {
    return toText(this.value, type);
  }

  /** Whether the field has this value, or has it among others. */
  holds(option: unknown, valueKey: unknown): boolean {
    const { value } = this;
    const values: unknown[] = Array.isArray(value) || value instanceof Set ? [...value] : [value];
    return values.some((each) =>
      [each, optionValue(each, valueKey) ?? each].some((held) => toText(held) === toText(option)),
    );
  }

  /** What every control has. The template's own attributes win, and its `aria-describedby` is added to. */
  controlAttributes(own: Readonly<Record<string, unknown>>): Record<string, unknown> {
    const { hasErrors } = this;
    const describedBy = [own['aria-describedby'], hasErrors && this.errorsId].filter(Boolean).join(' ') || undefined;
    return {
      id: this.id,
      name: this.name,
      ...own,
      'aria-invalid': hasErrors && 'true',
      'aria-describedby': describedBy,
    };
  }

  get #errors(): readonly ObjectError[] {
    const result = this.#result;
    if (!result) return [];
    if (this.name === '*') return [...result.globalErrors, ...result.fieldErrors];
    return this.name === '' ? result.globalErrors : result.getFieldErrors(this.name);
  }
}

export function toId(...parts: string[]): string {
  return parts.flatMap((part) => part.match(/[\p{L}\p{N}_]+/gu) ?? []).join('-');
}

export function toText(value: unknown, type?: unknown): string {
  const date = value instanceof LocalDate ? value.toDate() : value;
  return date instanceof Date ? inputText(date, type) : String(value ?? '');
}

/** What stands for an option in a form: its `valueKey`, or else its own text, or else its `id`. */
export function optionValue(item: unknown, valueKey: unknown): unknown {
  if (typeof item !== 'object' || item === null) return item;
  if (typeof valueKey === 'string' && valueKey in item) return Reflect.get(item, valueKey);
  return hasOwnText(item) ? item : Reflect.get(item, 'id');
}
