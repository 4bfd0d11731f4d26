import {
  GetMapping,
  PathVariable,
  PostMapping,
  RequestBody,
  ResponseStatus,
  ResponseStatusException,
  RestController,
} from '@mvc/web';
import { NoteForm, Notes } from './notes.js';

@RestController('/notes')
export class NoteApi {
  constructor(private readonly notes: Notes) {}

  @GetMapping()
  list() {
    return this.notes.all();
  }

  @GetMapping('/{id}')
  show(@PathVariable('id') id: number) {
    const note = this.notes.find(id);
    if (!note) throw new ResponseStatusException(404, `There is no note ${id}.`);
    return note;
  }

  @PostMapping()
  @ResponseStatus(201)
  add(@RequestBody(NoteForm) form: NoteForm) {
    return this.notes.add(form);
  }
}
