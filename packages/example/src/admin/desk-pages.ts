import { Int } from '@mvc/core';
import { Controller, GetMapping, Model, Pageable, PathVariable, PostMapping, RedirectAttributes } from '@mvc/web';
import { Catalogue } from '../books/catalogue.js';
import { Loans } from '../loans/loans.js';

/** The librarian's desk: what is out, and what is in stock. */
@Controller()
export class DeskPages {
  constructor(
    private readonly catalogue: Catalogue,
    private readonly loans: Loans,
  ) {}

  @GetMapping(['', '/'])
  overview(@Pageable({ size: 10, firstPage: 1 }) pageable: Pageable, model: Model): string {
    const loans = this.loans.list();
    const overdue = loans.filter(({ isOverdue }) => isOverdue).length;
    model.addAllAttributes({ books: this.catalogue.search({}, pageable), loans, overdue });
    return 'admin/desk';
  }

  @PostMapping('/loans/{id}/return')
  takeBack(@PathVariable('id', Int) id: number, redirect: RedirectAttributes): string {
    this.loans.takeBack(id);
    redirect.addFlashAttribute('notice', { code: 'notice.returned' });
    return 'redirect:/admin';
  }
}
