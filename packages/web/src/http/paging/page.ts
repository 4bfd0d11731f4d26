/** One property of a sort, with its direction. */
export interface SortOrder<Property extends string = string> {
  /** Always one of the `sortable` properties, and never a client's own text. */
  readonly property: Property;
  /** Rising or falling. */
  readonly direction: 'asc' | 'desc';
}

/** Which part of a long list is wanted. A handler gets one from `Pageable(…)`. */
export class PageRequest<Property extends string = string> {
  constructor(
    /** The number of the page, as the client counts. */
    readonly page: number,
    /** The most items that it may have. */
    readonly size: number,
    /** The most important first. */
    readonly sort: readonly SortOrder<Property>[] = [],
    /** The number of the first page. */
    readonly firstPage: 0 | 1 = 0,
  ) {
    if (!Number.isSafeInteger(page) || page < firstPage || !Number.isSafeInteger(size) || size < 1) {
      throw new RangeError(`A page needs a whole number from ${firstPage}, and a size from 1.`);
    }
  }

  /** How many items come before it, for SQL's `OFFSET`. */
  get offset(): number {
    return Math.min((this.page - this.firstPage) * this.size, Number.MAX_SAFE_INTEGER);
  }

  /** This page or, if so many items do not reach it, their last. */
  within(totalElements: number): PageRequest<Property> {
    const last = Math.max(1, Math.ceil(totalElements / this.size)) - 1 + this.firstPage;
    return this.page <= last ? this : new PageRequest(last, this.size, this.sort, this.firstPage);
  }
}

/** Where a page stands among all. */
export interface PageMetadata {
  /** The most items that a page has. */
  readonly size: number;
  /** The number of this page, as the client counts. */
  readonly number: number;
  /** The number of items on all pages. */
  readonly totalElements: number;
  /** 0 when there are no items. */
  readonly totalPages: number;
}

/** One part of a long list. As JSON it has `content` and `page`, like Spring Data's `PagedModel`. */
export class Page<T> {
  readonly page: PageMetadata;
  readonly #pageable: PageRequest;

  /** `totalElements` may also be a bigint or a text of digits, as databases give a count. */
  constructor(
    readonly content: readonly T[],
    pageable: PageRequest,
    totalElements: number | bigint | string,
  ) {
    const total = Number(totalElements);
    if (!Number.isSafeInteger(total) || total < 0) throw new RangeError('A page needs the number of all items.');
    const { size, page: number } = pageable;
    this.page = { size, number, totalElements: total, totalPages: Math.ceil(total / size) };
    this.#pageable = pageable;
  }

  /** What was asked for. */
  get pageable(): PageRequest {
    return this.#pageable;
  }

  /** Its place for a reader: the first page is 1, however the client counts. */
  get position(): number {
    return this.page.number - this.#pageable.firstPage + 1;
  }

  get hasPrevious(): boolean {
    return this.position > 1;
  }

  get hasNext(): boolean {
    return this.position < this.page.totalPages;
  }

  /** The same page, with each item changed. */
  map<Other>(change: (item: T) => Other): Page<Other> {
    return new Page(
      this.content.map((item) => change(item)),
      this.#pageable,
      this.page.totalElements,
    );
  }
}
