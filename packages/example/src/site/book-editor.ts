import { Int, MessageSource } from '@mvc/core';
import {
  BindingResult,
  Controller,
  CurrentLocale,
  GetMapping,
  HttpRequest,
  InitBinder,
  Model,
  ModelAndView,
  ModelAttribute,
  MultipartFile,
  PathVariable,
  PostMapping,
  RedirectAttributes,
  RequestParam,
  WebDataBinder,
} from '@mvc/web';
import { z } from 'zod';
import { type Book, BookInput, CopiesOnLoan, EditConflict, GENRES, MAX_SUMMARY } from '../books/book.js';
import { Catalogue } from '../books/catalogue.js';
import { type Cover, coverFrom, Covers } from '../books/covers.js';
import { leadTo, type Outcome } from '../forms/outcome.js';
import { Submissions, TOKEN } from '../forms/submissions.js';

const BookForm = BookInput.extend({
  removeCover: z.boolean().optional(),
  /** That of the book when the visitor began to edit it. */
  version: z.int().optional(),
  /** A later version, which only the page that shows its differences sends. */
  replaces: z.int().optional(),
});
type BookForm = z.output<typeof BookForm>;

const ID = PathVariable('id', Int);
const FORM = ModelAttribute('book', BookForm);
const COVER = RequestParam('cover', { type: MultipartFile, required: false });

/** The forms that add a book and change one. Each posts to its own address, so the language links work on its errors too. */
@Controller({ path: '/books', inject: [Catalogue, Covers, Submissions, MessageSource] })
export class BookEditor {
  constructor(
    private readonly catalogue: Catalogue,
    private readonly covers: Covers,
    private readonly submissions: Submissions,
    private readonly messages: MessageSource,
  ) {}

  @ModelAttribute({ args: [Model, CurrentLocale()] })
  describeFields(model: Model, locale: string): void {
    const genres = new Map(GENRES.map((genre) => [genre, this.messages.getMessage(`genre.${genre}`, [], locale)]));
    model.addAllAttributes({ genres, maxSummary: MAX_SUMMARY });
  }

  @InitBinder('book', { args: [WebDataBinder, HttpRequest] })
  prepare(binder: WebDataBinder, request: HttpRequest): void {
    // The schema's default is for those who leave the field out, and not for a visitor who has emptied it.
    if (request.parameter('copies') !== undefined) binder.setRequiredFields('copies');
    // A browser sends a line break as two characters, where the visitor counts one.
    binder.registerCustomEditor('summary', (text) => text.replaceAll('\r\n', '\n'));
  }

  @GetMapping({ path: '/new', args: [Model] })
  blank(model: Model): string {
    model.addAttribute('book', { copies: 1 });
    return 'books/form';
  }

  @PostMapping({ path: '/new', args: [FORM, BindingResult, COVER, TOKEN, RedirectAttributes] })
  async add(
    form: BookForm,
    result: BindingResult,
    file: MultipartFile | undefined,
    token: string | undefined,
    redirect: RedirectAttributes,
  ): Promise<ModelAndView | string> {
    const cover = await readCover(file, result);
    if (result.hasErrors()) return formAgain({}, cover, result);
    const add = (): Outcome => this.#saved(this.catalogue.add(form), form, cover, 'notice.added');
    return leadTo(this.submissions.once(token, [form, cover?.digest], add), redirect);
  }

  @GetMapping({ path: '/{id:\\d+}/edit', args: [ID, Model] })
  edit(id: number, model: Model): string {
    const stored = this.catalogue.get(id);
    model.addAllAttributes({ book: stored, stored, version: stored.version });
    return 'books/form';
  }

  @PostMapping({ path: '/{id:\\d+}/edit', args: [ID, FORM, BindingResult, COVER, TOKEN, RedirectAttributes] })
  async update(
    id: number,
    form: BookForm,
    result: BindingResult,
    file: MultipartFile | undefined,
    token: string | undefined,
    redirect: RedirectAttributes,
  ): Promise<ModelAndView | string> {
    const model = { stored: this.catalogue.get(id), version: form.version };
    const cover = await readCover(file, result);
    if (result.hasErrors()) return formAgain(model, cover, result);
    const update = (): Outcome =>
      this.#saved(this.catalogue.update(id, form, form.replaces ?? form.version), form, cover, 'notice.saved');
    try {
      return leadTo(this.submissions.once(token, [id, form, cover?.digest], update), redirect);
    } catch (error) {
      if (error instanceof EditConflict) {
        const { current } = error;
        const conflict = { differences: differences(current, form) };
        return formAgain({ ...model, stored: current, conflict }, cover, result, 409);
      }
      if (!(error instanceof CopiesOnLoan)) throw error;
      result.rejectValue('copies', 'copies.onLoan', error.message, [error.count]);
      return formAgain(model, cover, result);
    }
  }

  #saved({ id, title }: Book, { removeCover }: BookForm, cover: Cover | undefined, code: string): Outcome {
    if (cover) this.covers.save(id, cover);
    else if (removeCover) this.covers.remove(id);
    return { path: `/books/${id}`, notice: { code, title } };
  }
}

/** The stored values that the form would replace. */
function differences(stored: Book, form: BookForm): { field: string; value: unknown }[] {
  return BookInput.keyof()
    .options.filter((field) => (stored[field] ?? '') !== (form[field] ?? ''))
    .map((field) => ({ field, value: stored[field] }));
}

/** A browser empties a file input when the form comes back, so the reader is asked to choose a good cover again. */
function formAgain(
  model: Record<string, unknown>,
  cover: Cover | undefined,
  result: BindingResult,
  status = 422,
): ModelAndView {
  if (cover) result.rejectValue('cover', 'cover.again');
  return new ModelAndView('books/form', model, status);
}

async function readCover(file: MultipartFile | undefined, result: BindingResult): Promise<Cover | undefined> {
  const cover = file && (await coverFrom(file));
  if (typeof cover !== 'string') return cover;
  result.rejectValue('cover', cover);
  return undefined;
}
