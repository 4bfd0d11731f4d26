import { Field, type HttpSession } from '@mvc/web';
import { LoanRequest } from '../loans/loan.js';

/** What the steps of a loan have gathered so far. */
export class LoanForm {
  @Field(LoanRequest.shape.reader) reader = '';
  @Field(LoanRequest.shape.email) email = '';
  @Field(LoanRequest.shape.weeks) weeks: LoanRequest['weeks'] = 2;
}

/** A session of release 0.2, which may still be in Redis, has one form for all books under this name. */
const EARLIER = 'loan';

/** The place in a session of one book's form. Each book has its own, so that two tabs do not mix their loans up. */
export class LoanDraft {
  readonly #name: string;

  constructor(
    private readonly session: HttpSession,
    bookId: number,
  ) {
    this.#name = `loan.${bookId}`;
  }

  get stored(): LoanForm | undefined {
    return this.session.getAttribute<LoanForm>(this.#name) ?? this.session.getAttribute<LoanForm>(EARLIER);
  }

  save(form: LoanForm): void {
    this.session.removeAttribute(EARLIER);
    this.session.setAttribute(this.#name, form);
  }

  discard(): void {
    for (const name of [this.#name, EARLIER]) this.session.removeAttribute(name);
  }
}
