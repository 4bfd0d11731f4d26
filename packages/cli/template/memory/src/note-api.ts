import {
  GetMapping,
  Int,
  PathVariable,
  PostMapping,
  RequestBody,
  ResponseStatus,
  ResponseStatusException,
  RestController,
} from '@mvc/web';
import { Note, NoteForm, Notes } from './notes.js';

// The compiler checks the constructor against `inject`, and each method against its `args` and `returns`.
@RestController({ path: '/notes', inject: [Notes] })
export class NoteApi {
  constructor(private readonly notes: Notes) {}

  @GetMapping({ returns: [Note] })
  list() {
    return this.notes.all();
  }

  @GetMapping({ path: '/{id}', args: [PathVariable('id', Int)], returns: Note })
  show(id: number) {
    const note = this.notes.find(id);
    if (!note) throw new ResponseStatusException(404, `There is no note ${id}.`);
    return note;
  }

  @PostMapping({ args: [RequestBody(NoteForm)], returns: Note })
  @ResponseStatus(201)
  add(form: NoteForm) {
    return this.notes.add(form);
  }
}
