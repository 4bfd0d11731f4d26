import { Int, MessageSource } from '@mvc/core';
import {
  BindingResult,
  Controller,
  CurrentLocale,
  GetMapping,
  Model,
  ModelAndView,
  ModelAttribute,
  MultipartFile,
  PathVariable,
  PostMapping,
  RedirectAttributes,
  RequestParam,
} from '@mvc/web';
import { type Book, BookInput, CopiesOnLoan, GENRES } from '../books/book.js';
import { Catalogue } from '../books/catalogue.js';
import { type Cover, coverFrom, Covers, MAX_COVER_SIZE } from '../books/covers.js';

const OPTIONAL_FILE = { type: MultipartFile, required: false };

/** The forms that add a book and change one. Each posts to its own address, so the language links work on its errors too. */
@Controller('/books')
export class BookEditor {
  constructor(
    private readonly catalogue: Catalogue,
    private readonly covers: Covers,
    private readonly messages: MessageSource,
  ) {}

  @ModelAttribute('genres')
  genres(@CurrentLocale() locale: string): Map<string, string> {
    return new Map(GENRES.map((genre) => [genre, this.messages.getMessage(`genre.${genre}`, [], locale)]));
  }

  @GetMapping('/new')
  blank(model: Model): string {
    model.addAttribute('book', { copies: 1 });
    return 'books/form';
  }

  @PostMapping('/new')
  async add(
    @ModelAttribute('book', BookInput) input: BookInput,
    result: BindingResult,
    @RequestParam('cover', OPTIONAL_FILE) file: MultipartFile | undefined,
    redirect: RedirectAttributes,
  ): Promise<ModelAndView | string> {
    const cover = await readCover(file, result);
    if (result.hasErrors()) return formAgain({}, cover, result);
    return this.#saved(this.catalogue.add(input), cover, 'notice.added', redirect);
  }

  @GetMapping('/{id:\\d+}/edit')
  edit(@PathVariable('id', Int) id: number, model: Model): string {
    const stored = this.catalogue.get(id);
    model.addAllAttributes({ book: stored, stored });
    return 'books/form';
  }

  @PostMapping('/{id:\\d+}/edit')
  async update(
    @PathVariable('id', Int) id: number,
    @ModelAttribute('book', BookInput) input: BookInput,
    result: BindingResult,
    @RequestParam('cover', OPTIONAL_FILE) file: MultipartFile | undefined,
    redirect: RedirectAttributes,
  ): Promise<ModelAndView | string> {
    const stored = this.catalogue.get(id);
    const cover = await readCover(file, result);
    try {
      if (!result.hasErrors()) {
        return this.#saved(this.catalogue.update(id, input), cover, 'notice.saved', redirect);
      }
    } catch (error) {
      if (!(error instanceof CopiesOnLoan)) throw error;
      result.rejectValue('copies', 'copies.onLoan', error.message, [error.count]);
    }
    return formAgain({ stored }, cover, result);
  }

  #saved({ id, title }: Book, cover: Cover | undefined, code: string, redirect: RedirectAttributes): string {
    if (cover) this.covers.save(id, cover);
    redirect.addFlashAttribute('notice', { code, title });
    return `redirect:/books/${id}`;
  }
}

/** A browser empties a file input when the form comes back, so the reader is asked to choose a good cover again. */
function formAgain(model: Record<string, unknown>, cover: Cover | undefined, result: BindingResult): ModelAndView {
  if (cover) result.rejectValue('cover', 'cover.again');
  return new ModelAndView('books/form', model, 422);
}

async function readCover(file: MultipartFile | undefined, result: BindingResult): Promise<Cover | undefined> {
  if (!file) return undefined;
  const isTooLarge = file.size > MAX_COVER_SIZE;
  const cover = isTooLarge ? undefined : coverFrom(await file.bytes());
  if (!cover) result.rejectValue('cover', isTooLarge ? 'cover.large' : 'cover.type');
  return cover;
}
