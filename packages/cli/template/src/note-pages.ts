import {
  BindingResult,
  Controller,
  GetMapping,
  Model,
  ModelAttribute,
  PostMapping,
  RedirectAttributes,
} from '@mvc/web';
import { NoteForm, Notes } from './notes.js';

@Controller()
export class NotePages {
  constructor(private readonly notes: Notes) {}

  @GetMapping('/')
  list(model: Model) {
    model.addAttribute('notes', this.notes.all());
    return 'notes';
  }

  @PostMapping('/')
  add(
    @ModelAttribute('note', NoteForm) form: NoteForm,
    result: BindingResult,
    model: Model,
    redirect: RedirectAttributes,
  ) {
    if (result.hasErrors()) return this.list(model);
    this.notes.add(form);
    redirect.addFlashAttribute('notice', 'Saved.');
    return 'redirect:/';
  }
}
