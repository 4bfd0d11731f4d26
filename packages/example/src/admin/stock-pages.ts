import { Int } from '@mvc/core';
import {
  BindingResult,
  Controller,
  GetMapping,
  Model,
  ModelAndView,
  ModelAttribute,
  PathVariable,
  PostMapping,
  RedirectAttributes,
} from '@mvc/web';
import { z } from 'zod';
import { Catalogue } from '../books/catalogue.js';
import { leadTo } from '../forms/outcome.js';
import { ShortLinks } from '../links/short-links.js';
import { Loans } from '../loans/loans.js';

const LinkForm = z.object({
  code: z
    .string('code.invalid')
    .trim()
    .toLowerCase()
    .regex(/^[a-z\d-]{1,32}$/, 'code.invalid'),
});
const ID = PathVariable('id', Int);
const THIS_BOOK = '/admin/books/{id}';

/** One book as a librarian sees it, with its loans and its short links. */
@Controller({ path: '/books/{id:\\d+}', inject: [Catalogue, Loans, ShortLinks] })
export class StockPages {
  constructor(
    private readonly catalogue: Catalogue,
    private readonly loans: Loans,
    private readonly links: ShortLinks,
  ) {}

  /** Runs before each handler, so all of them answer 404 for a book that does not exist. */
  @ModelAttribute({ args: [ID, Model] })
  describe(id: number, model: Model): void {
    model.addAllAttributes({ book: this.catalogue.get(id), loans: this.loans.list(id), links: this.links.of(id) });
  }

  @GetMapping()
  show(): string {
    return 'admin/book';
  }

  @PostMapping({ args: [ID, ModelAttribute('link', LinkForm), BindingResult, RedirectAttributes] })
  addLink(
    id: number,
    form: z.output<typeof LinkForm>,
    result: BindingResult,
    redirect: RedirectAttributes,
  ): ModelAndView | string {
    if (!result.hasErrors() && !this.links.add(form.code, id)) result.rejectValue('code', 'code.taken');
    if (result.hasErrors()) return new ModelAndView('admin/book', {}, 422);
    return leadTo({ path: THIS_BOOK, notice: { code: 'notice.linkAdded' } }, redirect);
  }

  @PostMapping({ path: '/links/{code}/remove', args: [ID, PathVariable('code'), RedirectAttributes] })
  removeLink(id: number, code: string, redirect: RedirectAttributes): string {
    this.links.remove(code, id);
    return leadTo({ path: THIS_BOOK, notice: { code: 'notice.linkRemoved' } }, redirect);
  }
}
