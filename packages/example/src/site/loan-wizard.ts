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
  resolvedBy,
} from '@mvc/web';
import { Catalogue } from '../books/catalogue.js';
import { leadTo } from '../forms/outcome.js';
import { Submissions, TOKEN } from '../forms/submissions.js';
import { LOAN_WEEKS, LoanRefused, LoanRequest } from '../loans/loan.js';
import { Loans } from '../loans/loans.js';
import { LoanDraft, LoanForm } from './loan-draft.js';

const Reader = LoanRequest.omit({ weeks: true });

const ID = PathVariable('id', Int);
const DRAFT = resolvedBy(({ request }) => new LoanDraft(request.getSession(), Number(request.match?.variables.id)));
const AS_SENT = ModelAttribute('loan', LoanForm);
const AS_STORED = ModelAttribute('loan', { type: LoanForm, binding: false });
const FIRST_STEP = '/books/{id}/loan';
const THE_BOOK = '/books/{id}';

/**
 * A loan in three steps: who, how long, and a last look. Each step sends the earlier ones' values again, so a tab keeps
 * its own loan, whatever has become of the draft. Skipping a step leads back to the first.
 */
@Controller({ path: '/books/{id:\\d+}/loan', inject: [Catalogue, Loans, Submissions] })
export class LoanWizard {
  constructor(
    private readonly catalogue: Catalogue,
    private readonly loans: Loans,
    private readonly submissions: Submissions,
  ) {}

  /** The form is a copy, so that only `save` changes the draft. */
  @ModelAttribute({ args: [ID, DRAFT, Model] })
  describe(id: number, draft: LoanDraft, model: Model): void {
    model.addAllAttributes({
      book: this.catalogue.get(id),
      loan: Object.assign(new LoanForm(), draft.stored),
      periods: LOAN_WEEKS.map((weeks) => ({ weeks, due: this.loans.dueAfter(weeks) })),
    });
  }

  @GetMapping({ args: [AS_STORED, BindingResult, DRAFT] })
  askReader(form: LoanForm, result: BindingResult, draft: LoanDraft): string {
    const issues = draft.stored && Reader.safeParse(form).error?.issues;
    for (const issue of issues ?? []) {
      result.rejectValue(issue.path.join('.'), issue.message, undefined, 'maximum' in issue ? [issue.maximum] : []);
    }
    return 'loans/reader';
  }

  /** A mistake is stored too, and shown after a redirect, so that the browser's Back never leads to a `POST`. */
  @PostMapping({ args: [AS_SENT, BindingResult, DRAFT] })
  takeReader(form: LoanForm, _result: BindingResult, draft: LoanDraft): string {
    draft.save(form);
    return Reader.safeParse(form).success ? `redirect:${FIRST_STEP}/period` : `redirect:${FIRST_STEP}`;
  }

  @GetMapping({ path: '/period', args: [AS_STORED] })
  askPeriod(form: LoanForm): string {
    return Reader.safeParse(form).success ? 'loans/period' : `redirect:${FIRST_STEP}`;
  }

  @PostMapping({ path: '/period', args: [AS_SENT, BindingResult, DRAFT, RedirectAttributes] })
  takePeriod(
    form: LoanForm,
    result: BindingResult,
    draft: LoanDraft,
    redirect: RedirectAttributes,
  ): ModelAndView | string {
    if (!Reader.safeParse(form).success) return startAgain(redirect);
    if (result.getFieldErrors('weeks').length > 0) return new ModelAndView('loans/period', {}, 422);
    draft.save(form);
    return `redirect:${FIRST_STEP}/confirm`;
  }

  @GetMapping({ path: '/confirm', args: [AS_STORED, Model] })
  review(form: LoanForm, model: Model): string {
    if (!LoanRequest.safeParse(form).success) return `redirect:${FIRST_STEP}`;
    model.addAttribute('due', this.loans.dueAfter(form.weeks));
    return 'loans/confirm';
  }

  @PostMapping({ path: '/confirm', args: [ID, AS_SENT, BindingResult, TOKEN, DRAFT, RedirectAttributes] })
  confirm(
    id: number,
    form: LoanForm,
    result: BindingResult,
    token: string | undefined,
    draft: LoanDraft,
    redirect: RedirectAttributes,
  ): string {
    if (result.hasErrors()) return startAgain(redirect);
    const outcome = this.submissions.once(token, [id, form], () => {
      this.loans.lend(id, form);
      return { path: THE_BOOK, notice: { code: 'notice.lent', due: this.loans.dueAfter(form.weeks) } };
    });
    draft.discard();
    return leadTo(outcome, redirect);
  }

  @PostMapping({ path: '/cancel', args: [DRAFT] })
  cancel(draft: LoanDraft): string {
    draft.discard();
    return `redirect:${THE_BOOK}`;
  }

  @ExceptionHandler({ args: [LoanRefused, DRAFT, RedirectAttributes] })
  refused({ reason }: LoanRefused, draft: LoanDraft, redirect: RedirectAttributes): string {
    draft.discard();
    return leadTo({ path: THE_BOOK, notice: { code: `notice.${reason}`, isWarning: true } }, redirect);
  }
}

function startAgain(redirect: RedirectAttributes): string {
  return leadTo({ path: FIRST_STEP, notice: { code: 'notice.loanEnded', isWarning: true } }, redirect);
}
