import { openApi } from '@mvc/openapi';
import {
  GetMapping,
  Int,
  Pageable,
  pageOf,
  PathVariable,
  PostMapping,
  RequestBody,
  ResponseStatus,
  ResponseStatusException,
  RestController,
} from '@mvc/web';
import { Note, NoteForm, type NotePageable, Notes, PAGING } from '../notes.js';

/** Serves /api/openapi.json, and a page to try the API at /api/docs. */
export const apiDocument = openApi({ info: { title: 'Notes', version: '1.0.0' } });

// The compiler checks the constructor against `inject`, and each method against its `args` and `returns`.
@RestController({ path: '/notes', inject: [Notes] })
export class NoteApi {
  constructor(private readonly notes: Notes) {}

  @GetMapping({ args: [Pageable(PAGING)], returns: pageOf(Note) })
  list(pageable: NotePageable) {
    return this.notes.list(pageable);
  }

  @GetMapping({ path: '/{id}', args: [PathVariable('id', Int)], returns: Note })
  async show(id: number) {
    const note = await this.notes.find(id);
    if (!note) throw new ResponseStatusException(404, `There is no note ${id}.`);
    return note;
  }

  @PostMapping({ args: [RequestBody(NoteForm)], returns: Note })
  @ResponseStatus(201)
  add(form: NoteForm) {
    return this.notes.add(form);
  }
}
