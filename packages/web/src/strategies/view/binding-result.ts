import { ErrorResponseException } from '../../http/errors/exceptions.js';

/** Something wrong with a form as a whole. */
export interface ObjectError {
  /** The kind of error: `typeMismatch`, `required`, `invalid` for what a schema found, or a validator's own code. */
  readonly code: string;
  /** The text to show when there is no message for any of the `codes`. */
  readonly defaultMessage: string;
  /** The values for the message's placeholders, such as `{0}`. */
  readonly args: readonly unknown[];
  /** Message codes to try, most specific first: `blank.book.title`, `blank.title`, `blank`. */
  readonly codes: readonly string[];
}

/** Something wrong with one field. */
export interface FieldError extends ObjectError {
  /** The field's path in the form, such as `items[0].qty`. */
  readonly field: string;
  /** The value that was refused. */
  readonly rejectedValue: unknown;
}

const RESULTS = Symbol('binding results');

type Results = Readonly<Record<string, BindingResult>>;

/**
 * The errors that were found when a form was bound and validated. To handle them yourself, declare this parameter right
 * after the form.
 */
export class BindingResult {
  /** The errors that belong to single fields. */
  readonly fieldErrors: FieldError[] = [];
  /** The errors of the form as a whole. */
  readonly globalErrors: ObjectError[] = [];
  /** @internal What the user typed, by field. */
  readonly typed = new Map<string, readonly string[]>();

  constructor(
    /** The form that was bound. */
    public target: unknown,
    /** The form's name in the model and in message codes. */
    readonly objectName: string,
  ) {}

  /** The result for the form of this name in a view's model. */
  static of(model: object, objectName: string): BindingResult | undefined {
    const results = (model as { [RESULTS]?: Results })[RESULTS];
    return results && Object.hasOwn(results, objectName) ? results[objectName] : undefined;
  }

  hasErrors(): boolean {
    return this.fieldErrors.length > 0 || this.globalErrors.length > 0;
  }

  /** Returns the errors of exactly this field, such as `items[0].qty`. */
  getFieldErrors(field: string): FieldError[] {
    return this.fieldErrors.filter((error) => error.field === field);
  }

  /** What to show in the field: the text that the user typed, or else the form's own value. */
  getFieldValue(field: string): unknown {
    const typed = this.typed.get(field);
    const value = this.#valueOf(field);
    if (!typed) return value;
    return typed.length === 1 && !Array.isArray(value) ? typed[0] : typed;
  }

  /**
   * Adds an error for the form as a whole. `code` selects a message, and `defaultMessage` is used when there is none.
   */
  reject(code: string, defaultMessage = code, args: readonly unknown[] = []): void {
    this.globalErrors.push({ code, defaultMessage, args, codes: [`${code}.${this.objectName}`, code] });
  }

  /** Adds an error for one field. `code` selects a message, and `defaultMessage` is used when there is none. */
  rejectValue(field: string, code: string, defaultMessage = code, args: readonly unknown[] = []): void {
    this.addFieldError(field, code, defaultMessage, this.#valueOf(field), args);
  }

  /** @internal */
  addFieldError(
    field: string,
    code: string,
    defaultMessage: string,
    rejectedValue: unknown,
    args: readonly unknown[] = [],
    /** The codes of the rules that were broken. They come before the bare `code`. */
    rules: readonly string[] = [],
  ): void {
    const fields = [...new Set([field, field.replace(/\[[^\]]*\]?/g, '')])];
    const ofField = (kind: string): string[] => [
      ...fields.map((each) => `${kind}.${this.objectName}.${each}`),
      ...fields.map((each) => `${kind}.${each}`),
    ];
    const codes = [...ofField(code), ...rules.flatMap((rule) => [...ofField(rule), rule]), code];
    this.fieldErrors.push({ field, code, defaultMessage, rejectedValue, args, codes });
  }

  /** @internal The key is a symbol, so a copy of the model has it and its JSON does not. */
  addTo(model: object): void {
    const holder = model as { [RESULTS]?: Results };
    holder[RESULTS] = { ...holder[RESULTS], [this.objectName]: this };
  }

  #valueOf(field: string): unknown {
    return fieldValue(this.target, field);
  }
}

/** The value at a path such as `items[0].qty`. It reads getters, but nothing that every object has. */
export function fieldValue(form: unknown, field: string): unknown {
  let value = form;
  for (const [, bracketed, plain] of field.matchAll(/\[([^\]]*)\]?|([^.[]+)/g)) {
    const key = bracketed ?? plain ?? '';
    if (typeof value !== 'object' || value === null || key in Object.prototype) return undefined;
    value = Reflect.get(value, key);
  }
  return value;
}

/** 400: a form or a body is not valid. The problem lists every bad field under `errors`. */
export class MethodArgumentNotValidException extends ErrorResponseException {
  constructor(
    readonly bindingResult: BindingResult,
    messageFor: (error: ObjectError) => string = (error) => error.defaultMessage,
  ) {
    const errors = [
      ...bindingResult.fieldErrors.map((error) => ({
        field: error.field,
        code: error.code,
        message: messageFor(error),
      })),
      ...bindingResult.globalErrors.map((error) => ({ code: error.code, message: messageFor(error) })),
    ];
    super(400, { code: 'MVC_NOT_VALID', problem: { detail: 'The request has invalid fields.', errors } });
  }
}
