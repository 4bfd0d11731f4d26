import { Int } from '@mvc/core';
import {
  BindingResult,
  Controller,
  ExceptionHandler,
  GetMapping,
  Model,
  ModelAndView,
  ModelAttribute,
  PathVariable,
  PostMapping,
  RedirectAttributes,
} from '@mvc/web';
import { z } from 'zod';
import { CopiesOnLoan } from '../books/book.js';
import { Catalogue } from '../books/catalogue.js';
import { ShortLinks } from '../links/short-links.js';
import { Loans } from '../loans/loans.js';

const LinkForm = z.object({
  code: z
    .string('code.invalid')
    .trim()
    .toLowerCase()
    .regex(/^[a-z\d-]{1,32}$/, 'code.invalid'),
});
const THIS_BOOK = 'redirect:/admin/books/{id}';

/** One book as a librarian sees it: its loans, its short links, and the way to withdraw it. */
@Controller('/books/{id:\\d+}')
export class StockPages {
  constructor(
    private readonly catalogue: Catalogue,
    private readonly loans: Loans,
    private readonly links: ShortLinks,
  ) {}

  /** Runs before each handler, so all of them answer 404 for a book that does not exist. */
  @ModelAttribute()
  describe(@PathVariable('id', Int) id: number, model: Model): void {
    model.addAllAttributes({ book: this.catalogue.get(id), loans: this.loans.list(id), links: this.links.of(id) });
  }

  @GetMapping()
  show(): string {
    return 'admin/book';
  }

  @PostMapping()
  addLink(
    @PathVariable('id', Int) id: number,
    @ModelAttribute('link', LinkForm) form: z.output<typeof LinkForm>,
    result: BindingResult,
    redirect: RedirectAttributes,
  ): ModelAndView | string {
    if (!result.hasErrors() && !this.links.add(form.code, id)) result.rejectValue('code', 'code.taken');
    if (result.hasErrors()) return new ModelAndView('admin/book', {}, 422);
    redirect.addFlashAttribute('notice', { code: 'notice.linkAdded' });
    return THIS_BOOK;
  }

  @PostMapping('/links/{code}/remove')
  removeLink(
    @PathVariable('id', Int) id: number,
    @PathVariable('code') code: string,
    redirect: RedirectAttributes,
  ): string {
    this.links.remove(code, id);
    redirect.addFlashAttribute('notice', { code: 'notice.linkRemoved' });
    return THIS_BOOK;
  }

  @PostMapping('/withdraw')
  withdraw(@PathVariable('id', Int) id: number, redirect: RedirectAttributes): string {
    const { title } = this.catalogue.get(id);
    this.catalogue.remove(id);
    redirect.addFlashAttribute('notice', { code: 'notice.withdrawn', title });
    return 'redirect:/admin';
  }

  @ExceptionHandler(CopiesOnLoan)
  stillOnLoan(redirect: RedirectAttributes): string {
    redirect.addFlashAttribute('notice', { code: 'notice.stillOnLoan', isWarning: true });
    return THIS_BOOK;
  }
}
