import { Int } from '@mvc/core';
import {
  BindingResult,
  Controller,
  Field,
  GetMapping,
  Model,
  ModelAndView,
  ModelAttribute,
  PathVariable,
  PostMapping,
  RedirectAttributes,
  SessionAttributes,
  SessionStatus,
} from '@mvc/web';
import type { Book } from '../books/book.js';
import { Catalogue } from '../books/catalogue.js';
import { LOAN_WEEKS, LoanRefused, LoanRequest } from '../loans/loan.js';
import { Loans } from '../loans/loans.js';

/** What the steps have gathered so far. The book is in the address, so two tabs cannot mix their books up. */
class LoanForm {
  @Field(LoanRequest.shape.reader) reader = '';
  @Field(LoanRequest.shape.email) email = '';
  @Field(LoanRequest.shape.weeks) weeks = 2;
}

const AS_STORED = { type: LoanForm, binding: false };
const FIRST_STEP = 'redirect:/books/{id}/loan';

/** A loan in three steps: who, how long, and a last look. Skipping a step, or an expired session, leads back to the first. */
@Controller('/books/{id:\\d+}/loan')
@SessionAttributes('loan')
export class LoanWizard {
  constructor(
    private readonly catalogue: Catalogue,
    private readonly loans: Loans,
  ) {}

  /** Called only when the session has no form yet. */
  @ModelAttribute('loan')
  start(): LoanForm {
    return new LoanForm();
  }

  @ModelAttribute('book')
  book(@PathVariable('id', Int) id: number): Book {
    return this.catalogue.get(id);
  }

  @ModelAttribute('periods')
  periods(): { weeks: number; due: string }[] {
    return LOAN_WEEKS.map((weeks) => ({ weeks, due: this.loans.dueAfter(weeks) }));
  }

  @GetMapping()
  askReader(): string {
    return 'loans/reader';
  }

  @PostMapping()
  takeReader(@ModelAttribute('loan') _form: LoanForm, result: BindingResult): ModelAndView | string {
    const isValid = result.fieldErrors.every(({ field }) => field === 'weeks');
    return isValid ? `${FIRST_STEP}/period` : new ModelAndView('loans/reader', {}, 422);
  }

  @GetMapping('/period')
  askPeriod(@ModelAttribute('loan', AS_STORED) form: LoanForm): string {
    return LoanRequest.omit({ weeks: true }).safeParse(form).success ? 'loans/period' : FIRST_STEP;
  }

  @PostMapping('/period')
  takePeriod(@ModelAttribute('loan') _form: LoanForm, result: BindingResult): ModelAndView | string {
    return result.getFieldErrors('weeks').length > 0
      ? new ModelAndView('loans/period', {}, 422)
      : `${FIRST_STEP}/confirm`;
  }

  @GetMapping('/confirm')
  review(@ModelAttribute('loan', AS_STORED) form: LoanForm, model: Model): string {
    if (!LoanRequest.safeParse(form).success) return FIRST_STEP;
    model.addAttribute('due', this.loans.dueAfter(form.weeks));
    return 'loans/confirm';
  }

  @PostMapping('/confirm')
  confirm(
    @PathVariable('id', Int) id: number,
    @ModelAttribute('loan', AS_STORED) form: LoanForm,
    status: SessionStatus,
    redirect: RedirectAttributes,
  ): string {
    const { data: request } = LoanRequest.safeParse(form);
    if (!request) return FIRST_STEP;
    try {
      this.loans.lend(id, request);
      redirect.addFlashAttribute('notice', { code: 'notice.lent', due: this.loans.dueAfter(request.weeks) });
    } catch (error) {
      if (!(error instanceof LoanRefused)) throw error;
      redirect.addFlashAttribute('notice', { code: `notice.${error.reason}`, isWarning: true });
    }
    status.setComplete();
    return 'redirect:/books/{id}';
  }
}
