import { andThen, type Awaitable, ConversionError, messageOf, type ValueType } from '@mvc/core';
import {
  attempt,
  classOf,
  isSchema,
  itemsOf,
  ListItems,
  mapInTurn,
  run,
  type Task,
  validateText,
  wait,
} from '@mvc/core/internal';
import type { HttpRequest } from '../../http/request/request.js';
import { matchesWildcard } from '../../http/text/wildcard.js';
import type { MultipartFile } from '../../strategies/multipart/multipart-resolver.js';
import { multipartOf } from '../../strategies/multipart/read-multipart.js';
import { BindingResult, fieldValue } from '../../strategies/view/binding-result.js';
import { changedDate } from '../../strategies/view/date-inputs.js';
import { asListItems, resolveField, type Step } from './field-path.js';
import { filesFor } from './form-files.js';
import { asSent, type FormShape, type FormShapes } from './form-shape.js';
import { emptyValue, FormWriter } from './form-writer.js';
import { addIssues, checkFields } from './schema-check.js';

/** Checks a form by rules of your own. Add it in an `@InitBinder` method, and mark the parameter `@Validated()`. */
export abstract class Validator<T = unknown> {
  /** Reports what is wrong with the form by calling `errors.rejectValue` or `errors.reject`. */
  abstract validate(target: T, errors: BindingResult): Awaitable<void>;
}

/** Reads the text of a field in place of the usual conversion. It may be async. What it throws becomes a field error. */
export type Editor = (text: string) => unknown;

interface Submitted {
  readonly steps: readonly Step[];
  /** Undefined when only the checkbox marker was sent. */
  readonly texts?: readonly string[];
  readonly files?: MultipartFile[];
}

/** Fills one form from one request. Only the fields that the form declares are bound. */
export class WebDataBinder {
  /** The errors that binding and validation have found so far. */
  readonly bindingResult: BindingResult;
  /** @internal The schema refused the target, which is therefore not of the type that validators expect. */
  isRefused = false;
  /** @internal Settles when the `@InitBinder` methods have run, if one of them is async. */
  ready: Awaitable<void> = undefined;
  readonly #shapes: FormShapes;
  readonly #type: ValueType | undefined;
  readonly #editors = new Map<unknown, Editor>();
  readonly #validators: Validator<never>[] = [];
  #allowed: readonly string[] | undefined;
  #disallowed: readonly string[] = [];
  #required: readonly string[] = [];

  /** @internal */
  constructor(
    target: unknown,
    /** The form's name in the model and in message codes. */
    readonly objectName: string,
    shapes: FormShapes,
    type?: ValueType,
  ) {
    this.bindingResult = new BindingResult(target, objectName);
    this.#shapes = shapes;
    this.#type = type;
  }

  /** The form. Once a schema has accepted it, this is the schema's output. */
  get target(): unknown {
    return this.bindingResult.target;
  }

  /** Only these fields are bound. `*` stands for any text: `address.*`. */
  setAllowedFields(...patterns: string[]): void {
    this.#allowed = patterns;
  }

  /** These fields, and whatever is inside them, are never bound. Case is ignored. */
  setDisallowedFields(...patterns: string[]): void {
    this.#disallowed = patterns.map((pattern) => pattern.toLowerCase());
  }

  /** A field among these that is missing or blank gets the error `required`. */
  setRequiredFields(...fields: string[]): void {
    this.#required = fields;
  }

  /**
   * Sets the function that converts a field's text. Give a type for all fields of that type, or the name of one field.
   */
  registerCustomEditor(typeOrField: ValueType | string, editor: Editor): void {
    this.#editors.set(typeOrField, editor);
  }

  /** Adds validators. They run when the parameter has `@Validated()` or `validated: true`. */
  addValidators(...validators: Validator<never>[]): void {
    this.#validators.push(...validators);
  }

  /** Binds the parameters, files and path variables, and then applies the form's schemas. */
  bind(request: HttpRequest): Awaitable<void> {
    return run(this.#bind(request));
  }

  /** Runs the validators that were added, unless the form is a schema that has refused its input. */
  validate(): Awaitable<void> {
    return run(this.#applyValidators());
  }

  /** @internal */
  editorFor(type: unknown, field: string): Editor | undefined {
    const editor =
      this.#editors.get(field) ?? this.#editors.get(field.replace(/\[[^\]]*\]?/g, '')) ?? this.#editors.get(type);
    return editor && ((text) => edit(editor, text));
  }

  // These are tasks and not `async` methods, since callers of `bind` and `validate` may read the
  // errors at once when their own editors, schemas and validators are synchronous.
  *#bind(request: HttpRequest): Task<void> {
    yield* wait(this.ready);
    const errors = this.bindingResult;
    const form = this.target as object;
    const shape = this.#shapes.of(this.#type ?? classOf(form));
    const submitted = this.#submitted(request, shape);
    for (const field of this.#required) {
      const { texts, files } = submitted.get(field) ?? {};
      if (files || texts?.some((text) => text.trim())) continue;
      errors.addFieldError(field, 'required', 'This field is required.', '');
      // Otherwise the form would show the value that it had before, or the schema's default.
      errors.typed.set(field, texts ?? ['']);
      submitted.delete(field);
    }
    const writer = new FormWriter(request.limits);
    // Outer fields go first, so that `_tags` or `tags=` cannot undo `tags[0]`.
    const outerFirst = [...submitted].sort(([, left], [, right]) => left.steps.length - right.steps.length);
    for (const [field, entry] of outerFirst) yield* this.#write(writer, form, field, entry);

    if (!isSchema(this.#type)) return yield* checkFields(form, shape, errors, true);
    const result = yield* validateText(this.#type, form, 'form');
    this.isRefused = result.issues !== undefined;
    if (result.issues) addIssues(errors, result, form, shape);
    else errors.target = result.value;
  }

  *#applyValidators(): Task<void> {
    yield* wait(this.ready);
    if (this.isRefused) return;
    for (const validator of this.#validators) yield* wait(validator.validate(this.target as never, this.bindingResult));
  }

  /** A value outranks a path variable, which outranks a `!default`, which outranks a `_marker`. */
  #submitted(request: HttpRequest, shape: FormShape): Map<string, Submitted> {
    const submitted = new Map<string, Submitted>();
    const offer = (name: string, entry: Omit<Submitted, 'steps'>): Submitted | undefined => {
      const steps = resolveField(name, shape, request.limits);
      const field = steps?.at(-1)?.path;
      if (!steps || !field || !this.#isAllowed(field, steps)) return undefined;
      if (!submitted.has(field)) submitted.set(field, { steps, ...entry });
      return submitted.get(field);
    };
    const parameters = [...request.parameters];
    for (const file of multipartOf(request)?.files ?? []) offer(file.name, { files: [] })?.files?.push(file);
    for (const [name, texts] of parameters) {
      const isMarker =
        name.startsWith('_') && (shape.kind !== 'object' || !shape.fields.has(name.split(/[.[]/, 1)[0] ?? ''));
      if (!isMarker) offer(name, { texts: asListItems(name, texts, request) });
    }
    for (const [name, text] of Object.entries(request.match?.variables ?? {})) offer(name, { texts: [text] });
    for (const [name, texts] of parameters) if (name.startsWith('!')) offer(name.slice(1), { texts });
    for (const [name] of parameters) if (name.startsWith('_')) offer(name.slice(1), {});
    return submitted;
  }

  #isAllowed(field: string, steps: readonly Step[]): boolean {
    if (field.startsWith('!') || this.#allowed?.every((pattern) => !matchesWildcard(pattern, field))) return false;
    return !this.#disallowed.some((pattern) => steps.some(({ path }) => matchesWildcard(pattern, path.toLowerCase())));
  }

  *#write(writer: FormWriter, form: object, field: string, { steps, texts, files }: Submitted): Task<void> {
    const { key, shape } = steps.at(-1) as Step;
    // A token such as `_csrf` looks like a marker, and must not add a key that a strict schema refuses.
    const takesNoMarker = shape.kind === 'unknown' && !shape.mayBeList && !shape.mayBeBoolean;
    if (!texts && !files && takesNoMarker && fieldValue(form, field) === undefined) return;
    const holder = writer.holderOf(form, steps);
    if (!holder) return;
    if (texts) this.bindingResult.typed.set(field, texts);
    try {
      if (files) holder[key] = yield* wait(filesFor(files, shape));
      else if (texts) holder[key] = yield* wait(this.#convert(texts, shape, field, holder[key]));
      else holder[key] = emptyValue(shape);
    } catch (error) {
      if (!(error instanceof ConversionError)) throw error;
      this.bindingResult.addFieldError(field, 'typeMismatch', error.message, texts?.length === 1 ? texts[0] : texts);
    }
  }

  #convert(texts: readonly string[], shape: FormShape, field: string, current?: unknown): Awaitable<unknown> {
    if (shape.kind === 'list') {
      const { item } = shape;
      return andThen(
        mapInTurn(itemsOf(texts), (text) => this.#convert([text], item, field)),
        (values) => (item.mayBeAbsent ? values : values.flatMap((value) => value ?? [])),
      );
    }
    const editor = this.editorFor(shape.kind === 'text' ? shape.type : undefined, field);
    if (editor) return editor(texts.join(','));
    if (shape.kind === 'text') return (shape.type === Date && changedDate(current, texts[0])) || shape.read(texts);
    if (shape.kind === 'unknown') return shape.mayBeList && texts instanceof ListItems ? [...texts] : asSent(texts);
    if (texts.every((text) => text === '')) return undefined;
    throw new ConversionError(shape.kind === 'file' ? 'Expected a file.' : 'Expected its fields one by one.');
  }
}

function edit(editor: Editor, text: string): Awaitable<unknown> {
  const refuse = (cause: unknown): never => {
    throw new ConversionError(messageOf(cause), { cause });
  };
  return attempt(
    () => editor(text),
    (value) => value,
    refuse,
  );
}
