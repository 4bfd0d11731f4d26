import { hasOwnText } from '../../../http/path/url-values.js';
import { element, joined, SafeHtml } from '../../../http/text/html.js';
import { FormField, optionValue, toId, toText } from './form-field.js';
import type { BuiltInCall, BuiltInHelper } from './page.js';

type Hash = BuiltInCall['hash'];
type Control = (field: FormField, hash: Hash, argument?: unknown) => SafeHtml;

const input: Control = (field, { type = 'text', ...own }) => {
  // A password is never sent back, and a file input takes no value.
  const value = type === 'password' || type === 'file' ? undefined : field.text(type);
  return element('input', field.controlAttributes({ type, value, ...own }));
};

// A browser drops one line break after the start tag. Without ours, it would drop the user's.
const textarea: Control = (field, own) => element('textarea', field.controlAttributes(own), '\n', field.text());

const select: Control = (field, { valueKey = 'value', labelKey = 'label', blank, ...own }, options) => {
  const choices = choicesOf(options, String(valueKey), String(labelKey));
  if (blank !== undefined) choices.unshift(['', blank]);
  const tags = choices.map(([value, label]) =>
    element('option', { value: toText(value), selected: field.holds(value, valueKey) }, label),
  );
  return joined(element('select', field.controlAttributes(own), tags), own.multiple ? marker(field, own) : '');
};

const checkbox: Control = (field, { valueKey, ...own }, given) => {
  const option = optionValue(given, valueKey) ?? given;
  const checked = option === undefined ? /^(true|on|yes|1)$/i.test(field.text()) : field.holds(option, valueKey);
  const id = option === undefined ? field.id : toId(field.id, toText(option));
  const all = field.controlAttributes({ type: 'checkbox', id, value: toText(option ?? true), checked, ...own });
  return joined(element('input', all), marker(field, own));
};

const radio: Control = (field, { valueKey, ...own }, given) => {
  const option = optionValue(given, valueKey);
  const value = toText(option);
  const id = toId(field.id, value);
  const checked = field.holds(option, valueKey);
  return element('input', field.controlAttributes({ type: 'radio', id, value, checked, ...own }));
};

const label: Control = (field, own, text) => element('label', { for: field.id, ...own }, text);

const errors: Control = (field, own) => {
  if (!field.hasErrors) return joined();
  // A field's errors are read out with its control. Those of the whole form have no control to speak for them.
  const role = field.name === '' || field.name === '*' ? 'alert' : undefined;
  const items = field.messages.map((message) => element('li', {}, message));
  return element('ul', { class: 'errors', role, ...own, id: field.errorsId }, items);
};

/** A label, a control and its errors. */
const wholeField: Control = (field, { label: text = field.name, hint, options, ...rest }) => {
  const hintId = hint ? `${field.id}-hint` : undefined;
  const own: Hash = { 'aria-describedby': hintId, ...rest };
  const { type, ...untyped } = own;
  const caption = label(field, {}, text);
  let parts: SafeHtml[];
  if (type === 'checkbox') parts = [checkbox(field, own), caption];
  else if (type === 'textarea') parts = [caption, textarea(field, untyped)];
  else parts = [caption, options === undefined ? input(field, own) : select(field, untyped, options)];
  if (hint) parts.push(element('small', { id: hintId, class: 'hint' }, hint));
  return element('div', { class: field.hasErrors ? 'field invalid' : 'field' }, parts, errors(field, {}));
};

function form([name]: readonly unknown[], { page, hash, block }: BuiltInCall): SafeHtml {
  const outer = page.formName;
  page.formName = String(name);
  const body = new SafeHtml(block?.() ?? '');
  page.formName = outer;
  return element('form', { method: 'post', ...hash }, body);
}

/** A browser sends nothing for a box that is not ticked. This tells the binder that the field was on the page. */
function marker({ name }: FormField, { disabled }: Hash): SafeHtml {
  return element('input', { type: 'hidden', name: `_${name}`, value: 'on', disabled });
}

/** Takes a list of values or of objects, or labels by value in a `Map` or an object. */
function choicesOf(options: unknown, valueKey: string, labelKey: string): [value: unknown, label: unknown][] {
  if (options instanceof Map) return [...options];
  if (!Array.isArray(options) && !(options instanceof Set)) return Object.entries(options ?? {});
  return [...options].map((item: unknown) => {
    if (typeof item !== 'object' || item === null) return [item, toText(item)];
    const text = hasOwnText(item) ? toText(item) : undefined;
    return [optionValue(item, valueKey), labelKey in item ? Reflect.get(item, labelKey) : text];
  });
}

function onField(control: Control): BuiltInHelper {
  return ([path, argument], { page, hash }) => control(new FormField(page, path).requireDeclared(), hash, argument);
}

export const FORM_HELPERS: Readonly<Record<string, BuiltInHelper>> = {
  form,
  field: ([path], { page, hash }) => wholeField(new FormField(page, path, hash.id).requireDeclared(), hash),
  input: onField(input),
  textarea: onField(textarea),
  select: onField(select),
  checkbox: onField(checkbox),
  radio: onField(radio),
  label: ([path, text], { page, hash }) => label(new FormField(page, path), hash, text),
  errors: ([path], { page, hash }) => errors(new FormField(page, path), hash),
  fieldValue: ([path], { page, hash }) => new FormField(page, path).text(hash.type),
  hasErrors: ([path], { page }) => new FormField(page, path).hasErrors,
  errorMessages: ([path], { page }) => new FormField(page, path).messages,
};
