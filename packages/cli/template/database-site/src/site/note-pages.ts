import {
  BindingResult,
  Controller,
  GetMapping,
  Model,
  ModelAttribute,
  Pageable,
  PostMapping,
  RedirectAttributes,
} from '@mvc/web';
import { NoteForm, type NotePageable, Notes, PAGING } from '../notes.js';

@Controller({ inject: [Notes] })
export class NotePages {
  constructor(private readonly notes: Notes) {}

  @GetMapping({ path: '/', args: [Pageable(PAGING), Model] })
  async list(pageable: NotePageable, model: Model) {
    model.addAttribute('notes', await this.notes.list(pageable));
    return 'notes';
  }

  @GetMapping('/new')
  form() {
    return 'new-note';
  }

  @PostMapping({ path: '/new', args: [ModelAttribute('note', NoteForm), BindingResult, RedirectAttributes] })
  async add(form: NoteForm, result: BindingResult, redirect: RedirectAttributes) {
    if (result.hasErrors()) return 'new-note';
    await this.notes.add(form);
    redirect.addFlashAttribute('notice', 'Saved.');
    return 'redirect:/';
  }
}
