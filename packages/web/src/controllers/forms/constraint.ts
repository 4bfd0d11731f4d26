import { isDate } from 'node:util/types';
import type { StandardSchemaV1 } from '@standard-schema/spec';

/** A usual rule that a value has broken, under one name for all libraries. */
export interface Constraint {
  /** Such as `minLength`. It is `custom` for a function of the app's own. */
  readonly name: string;
  readonly bound?: unknown;
}

/** An issue of any library. Which of these it has depends on the library and on the rule. */
type Issue = Readonly<Record<string, unknown>>;

const FORMATS: Readonly<Record<string, string | undefined>> = {
  email: 'email',
  url: 'url',
  uri: 'url',
  uuid: 'uuid',
  regex: 'pattern',
};

const VALIBOT: Readonly<Record<string, string | undefined>> = {
  ...FORMATS,
  rfc_email: 'email',
  min_length: 'minLength',
  non_empty: 'minLength',
  max_length: 'maxLength',
  length: 'length',
  min_value: 'min',
  max_value: 'max',
  gt_value: 'greaterThan',
  lt_value: 'lessThan',
  integer: 'integer',
  safe_integer: 'integer',
  multiple_of: 'multipleOf',
  min_size: 'minSize',
  max_size: 'maxSize',
  mime_type: 'oneOf',
  picklist: 'oneOf',
  enum: 'oneOf',
  literal: 'oneOf',
  check: 'custom',
  custom: 'custom',
  raw_check: 'custom',
  partial_check: 'custom',
};

const OF_LISTS: Readonly<Record<string, string | undefined>> = {
  minLength: 'minItems',
  maxLength: 'maxItems',
  length: 'items',
};

/** `value` is the one that the issue is about. */
export function constraintOf(given: StandardSchemaV1.Issue, value: unknown): Constraint | undefined {
  const issue = ('original' in given ? given.original : given) as Issue;
  const found = 'kind' in issue && !('code' in issue) ? ofValibot(issue) : (ofZod(issue) ?? ofArkType(issue));
  return found && Array.isArray(value) ? { ...found, name: OF_LISTS[found.name] ?? found.name } : found;
}

function ofValibot({ type, requirement }: Issue): Constraint | undefined {
  const name = VALIBOT[String(type)];
  const isBound = ['number', 'bigint'].includes(typeof requirement) || isDate(requirement);
  return name ? { name, bound: type === 'non_empty' ? 1 : isBound ? requirement : undefined } : undefined;
}

function ofZod(issue: Issue): Constraint | undefined {
  const { code, origin = issue.type, format = issue.validation, expected } = issue;
  if (code === 'too_small' || code === 'too_big') {
    const isLow = code === 'too_small';
    const bound = isLow ? issue.minimum : issue.maximum;
    if (origin === 'file') return { name: isLow ? 'minSize' : 'maxSize', bound };
    if (origin === 'string' || origin === 'array') {
      return { name: issue.exact ? 'length' : isLow ? 'minLength' : 'maxLength', bound };
    }
    return limit(isLow, issue.inclusive === false, origin === 'date' ? new Date(bound as number) : bound);
  }
  if (code === 'not_multiple_of') return { name: 'multipleOf', bound: issue.divisor ?? issue.multipleOf };
  if (code === 'invalid_type') return expected === 'int' || expected === 'integer' ? { name: 'integer' } : undefined;
  if (code === 'invalid_value' || code === 'invalid_enum_value' || code === 'invalid_literal') return { name: 'oneOf' };
  if (code === 'invalid_format' || code === 'invalid_string') return named(FORMATS[String(format)]);
  return code === 'custom' ? { name: 'custom' } : undefined;
}

function ofArkType({ code, rule, exclusive, meta }: Issue): Constraint | undefined {
  if (code === 'minLength' || code === 'maxLength') return { name: code, bound: rule };
  if (code === 'exactLength') return { name: 'length', bound: rule };
  if (code === 'min' || code === 'after') return limit(true, exclusive === true, rule);
  if (code === 'max' || code === 'before') return limit(false, exclusive === true, rule);
  if (code === 'divisor') return rule === 1 ? { name: 'integer' } : { name: 'multipleOf', bound: rule };
  if (code === 'unit' || code === 'discriminant') return { name: 'oneOf' };
  if (code !== 'pattern' && code !== 'predicate') return undefined;
  const { format, jsonSchema } = (meta ?? {}) as { format?: string; jsonSchema?: { format?: string } };
  return { name: FORMATS[String(jsonSchema?.format ?? format)] ?? (code === 'pattern' ? 'pattern' : 'custom') };
}

function limit(isLow: boolean, isExclusive: boolean, bound: unknown): Constraint {
  if (isExclusive) return { name: isLow ? 'greaterThan' : 'lessThan', bound };
  return { name: isLow ? 'min' : 'max', bound };
}

function named(name: string | undefined): Constraint | undefined {
  return name ? { name } : undefined;
}
