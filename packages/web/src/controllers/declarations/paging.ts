import {
  type AbstractClass,
  annotate,
  type Argument,
  Int,
  MvcError,
  requireKnownOptions,
  requireWholeNumber,
  type ValueOf,
  type ValueType,
} from '@mvc/core';
import { MethodArgumentTypeMismatchException } from '../../http/errors/exceptions.js';
import { type PageMetadata, PageRequest, type SortOrder } from '../../http/paging/page.js';
import type { HttpRequest } from '../../http/request/request.js';
import { Field } from '../forms/field.js';
import { resolvedBy } from './parameter-decorators.js';

/** Which pages a client may ask for. */
export interface PageableOptions<Property extends string = string> {
  /** The properties that may be sorted by. Any other gets 400. Default: none. */
  readonly sortable?: readonly Property[];
  /** The order when the client names none, written as it would: `'title'`, `['year,desc', 'title']`. Default: none. */
  readonly sort?: string | readonly string[];
  /** The size when the client names none. Default 20, or `maxSize` if that is less. */
  readonly size?: number;
  /** A larger size is cut to this. Default 100, or `size` if that is more. */
  readonly maxSize?: number;
  /** The number of the first page. Default 0, as in Spring. */
  readonly firstPage?: 0 | 1;
}

/** What a handler gets from `Pageable(…)`. */
export type Pageable<Property extends string = string> = PageRequest<Property>;

/** The annotation that `Pageable(…)` adds to a parameter, with the defaults filled in. */
export class DeclaredPageable {
  readonly sortable: readonly string[];
  readonly sort: readonly SortOrder[];
  readonly size: number;
  readonly maxSize: number;
  readonly firstPage: 0 | 1;

  /** @internal */
  constructor(options: PageableOptions) {
    requireKnownOptions('Pageable', options, ['sortable', 'sort', 'size', 'maxSize', 'firstPage']);
    const { sortable = [], sort = [], firstPage = 0, maxSize = Math.max(100, options.size ?? 0) } = options;
    if (!Array.isArray(sortable) || sortable.some((name) => !/^(?!(asc|desc)$)[^,\s]+$/i.test(name))) {
      throw new MvcError('MVC_BAD_SETTING', "Pageable's sortable is a list of names with no comma or space.");
    }
    this.sortable = sortable;
    this.maxSize = requireWholeNumber("Pageable's maxSize", maxSize);
    this.size = requireWholeNumber("Pageable's size", options.size ?? Math.min(20, maxSize), 1, maxSize);
    this.firstPage = requireWholeNumber("Pageable's firstPage", firstPage, 0, 1) as 0 | 1;
    this.sort = this.#ordersIn(
      [sort].flat(),
      (why) => new MvcError('MVC_BAD_SETTING', `Pageable's sort is not valid. ${why}`),
    );
  }

  /** @internal */
  read(request: HttpRequest): PageRequest {
    const page = wholeNumber(request, 'page', this.firstPage) ?? this.firstPage;
    const size = Math.min(wholeNumber(request, 'size', 1) ?? this.size, this.maxSize);
    const texts = request.parameterValues('sort');
    const sort = this.#ordersIn(texts, (why) => new MethodArgumentTypeMismatchException('sort', texts, new Error(why)));
    return new PageRequest(page, size, sort.length > 0 ? sort : this.sort, this.firstPage);
  }

  /** Each text is one property or more, and perhaps a direction for them: `author,year,desc`. A repeated one counts once. */
  #ordersIn(texts: readonly string[], refuse: (why: string) => Error): readonly SortOrder[] {
    const orders = new Map<string, SortOrder>();
    for (const text of texts) {
      const names = text
        .split(',')
        .map((each) => each.trim())
        .filter(Boolean);
      const last = names.at(-1)?.toLowerCase();
      const direction = last === 'desc' ? 'desc' : 'asc';
      for (const property of last === direction ? names.slice(0, -1) : names) {
        if (!this.sortable.includes(property)) {
          throw refuse(`It can be sorted by ${this.sortable.join(', ') || 'nothing'}.`);
        }
        if (!orders.has(property)) orders.set(property, Object.freeze({ property, direction }));
      }
    }
    return Object.freeze([...orders.values()]);
  }
}

/**
 * Gives a handler the parameters `page`, `size` and `sort` of the query.
 *
 * @example
 * ```ts
 * class BookApi {
 *   ;@GetMapping({ args: [Pageable({ sortable: ['title'], maxSize: 50 })], returns: pageOf(Book) })
 *   list(pageable: Pageable<'title'>) {
 *     return new Page([{ id: 1, title: 'Emma' }], pageable, 1);
 *   }
 * }
 * ```
 */
export const Pageable = <const Property extends string = never>(
  options: PageableOptions<Property> = {},
): Argument<Pageable<Property>> => {
  const declared = new DeclaredPageable(options);
  const decorators = [annotate(declared), resolvedBy(({ request }) => declared.read(request))];
  return (...site) => {
    for (const decorate of decorators) decorate(...site);
  };
};

class Metadata {}
for (const name of ['size', 'number', 'totalElements', 'totalPages']) Field(Int)(Metadata.prototype, name);

/** What `pageOf` gives is a subclass of this. */
export abstract class PageType {
  /** The type of each item. */
  declare static readonly item: ValueType;
}

/** The `returns` of a handler that gives a `Page` of this type. Of each item, only the declared fields are sent. */
export function pageOf<const Item extends ValueType>(
  item: Item,
): AbstractClass<{ content: ValueOf<Item>[]; page: PageMetadata }> {
  class Page extends PageType {
    static override readonly item = item;
  }
  Field([item as ValueType])(Page.prototype, 'content');
  Field(Metadata)(Page.prototype, 'page');
  return Page as AbstractClass as AbstractClass<never>;
}

function wholeNumber(request: HttpRequest, name: string, least: number): number | undefined {
  const text = request.parameter(name)?.trim();
  if (!text) return undefined;
  const value = Int.parse(text);
  if (value !== undefined && value >= least) return value;
  throw new MethodArgumentTypeMismatchException(name, text, new Error(`Expected a whole number from ${least}.`));
}
