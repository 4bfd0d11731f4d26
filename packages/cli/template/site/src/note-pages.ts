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

@Controller({ inject: [Notes] })
export class NotePages {
  constructor(private readonly notes: Notes) {}

  @GetMapping({ path: '/', args: [Model] })
  list(model: Model) {
    model.addAttribute('notes', this.notes.all());
    return 'notes';
  }

  @PostMapping({ path: '/', args: [ModelAttribute('note', NoteForm), BindingResult, Model, RedirectAttributes] })
  add(form: NoteForm, result: BindingResult, model: Model, redirect: RedirectAttributes) {
    if (result.hasErrors()) return this.list(model);
    this.notes.add(form);
    redirect.addFlashAttribute('notice', 'Saved.');
    return 'redirect:/';
  }
}
