import { ErrorResponseException } from '../../http/exceptions.js';

/** Something wrong with a form as a whole. */
export interface ObjectError {
  /** `typeMismatch`, `required`, `invalid` for a schema's finding, or a validator's own. */
  readonly code: string;
  readonly defaultMessage: string;
  readonly args: readonly unknown[];
  /** Message codes to try, most specific first: `blank.book.title`, `blank.title`, `blank`. */
  readonly codes: readonly string[];
}

/** Something wrong with one field. */
export interface FieldError extends ObjectError {
  /** Its path: `items[0].qty`. */
  readonly field: string;
  readonly rejectedValue: unknown;
}

const RESULTS = Symbol('binding results');

type Results = Readonly<Record<string, BindingResult>>;

/** What binding and validating one form found. Declare it right after the form to handle the errors yourself. */
export class BindingResult {
  readonly fieldErrors: FieldError[] = [];
  readonly globalErrors: ObjectError[] = [];
  /** @internal What the user typed, by field. */
  readonly typed = new Map<string, readonly string[]>();

  constructor(
    public target: unknown,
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

  reject(code: string, defaultMessage = code, args: readonly unknown[] = []): void {
    this.globalErrors.push({ code, defaultMessage, args, codes: [`${code}.${this.objectName}`, code] });
  }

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
  ): void {
    const fields = [...new Set([field, field.replace(/\[[^\]]*\]?/g, '')])];
    const codes = [
      ...fields.map((each) => `${code}.${this.objectName}.${each}`),
      ...fields.map((each) => `${code}.${each}`),
      code,
    ];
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
