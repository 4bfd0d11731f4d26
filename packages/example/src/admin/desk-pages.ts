import { Int } from '@mvc/core';
import {
  Controller,
  ExceptionHandler,
  GetMapping,
  Model,
  Pageable,
  PathVariable,
  PostMapping,
  RedirectAttributes,
} from '@mvc/web';
import { CopiesOnLoan } from '../books/book.js';
import { Catalogue } from '../books/catalogue.js';
import { leadTo } from '../forms/outcome.js';
import { Submissions, TOKEN } from '../forms/submissions.js';
import { Loans } from '../loans/loans.js';

const ID = PathVariable('id', Int);

/** The librarian's desk: what is out, and what is in stock. */
@Controller({ inject: [Catalogue, Loans, Submissions] })
export class DeskPages {
  constructor(
    private readonly catalogue: Catalogue,
    private readonly loans: Loans,
    private readonly submissions: Submissions,
  ) {}

  @GetMapping({ path: ['', '/'], args: [Pageable({ size: 10, firstPage: 1 }), Model] })
  overview(pageable: Pageable, model: Model): string {
    const loans = this.loans.list();
    const overdue = loans.filter(({ isOverdue }) => isOverdue).length;
    model.addAllAttributes({ books: this.catalogue.search({}, pageable), loans, overdue });
    return 'admin/desk';
  }

  @PostMapping({ path: '/loans/{id}/return', args: [ID, RedirectAttributes] })
  takeBack(id: number, redirect: RedirectAttributes): string {
    this.loans.takeBack(id);
    return leadTo({ path: '/admin', notice: { code: 'notice.returned' } }, redirect);
  }

  @PostMapping({ path: '/books/{id:\\d+}/withdraw', args: [ID, TOKEN, RedirectAttributes] })
  withdraw(id: number, token: string | undefined, redirect: RedirectAttributes): string {
    const outcome = this.submissions.once(token, id, () => {
      const { title } = this.catalogue.get(id);
      this.catalogue.remove(id);
      return { path: '/admin', notice: { code: 'notice.withdrawn', title } };
    });
    return leadTo(outcome, redirect);
  }

  @ExceptionHandler(CopiesOnLoan, { args: [RedirectAttributes] })
  stillOnLoan(redirect: RedirectAttributes): string {
    return leadTo({ path: '/admin/books/{id}', notice: { code: 'notice.stillOnLoan', isWarning: true } }, redirect);
  }
}
