import { Int } from '@mvc/core';
import { Controller, GetMapping, Model, PathVariable, PostMapping, RedirectAttributes, RequestParam } from '@mvc/web';
import { z } from 'zod';
import { Catalogue } from '../books/catalogue.js';
import { Loans } from '../loans/loans.js';
import { pageOrLast } from '../paging.js';

const PAGE_SIZE = 10;

/** The librarian's desk: what is out, and what is in stock. */
@Controller()
export class DeskPages {
  constructor(
    private readonly catalogue: Catalogue,
    private readonly loans: Loans,
  ) {}

  @GetMapping(['', '/'])
  overview(@RequestParam('page', { type: z.int().min(1), default: 1 }) page: number, model: Model): string {
    const found = pageOrLast(page, PAGE_SIZE, (each) => this.catalogue.search({ page: each, size: PAGE_SIZE }));
    const loans = this.loans.list();
    const overdue = loans.filter(({ isOverdue }) => isOverdue).length;
    model.addAllAttributes({ ...found, loans, overdue });
    return 'admin/desk';
  }

  @PostMapping('/loans/{id}/return')
  takeBack(@PathVariable('id', Int) id: number, redirect: RedirectAttributes): string {
    this.loans.takeBack(id);
    redirect.addFlashAttribute('notice', { code: 'notice.returned' });
    return 'redirect:/admin';
  }
}
