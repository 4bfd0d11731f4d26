import { Service } from '@mvc/core';
import { z } from 'zod';

export const NoteForm = z.object({ text: z.string().trim().min(1, 'Write something.').max(200) });
export type NoteForm = z.infer<typeof NoteForm>;

export const Note = z.object({ id: z.int(), text: z.string() });
export type Note = z.infer<typeof Note>;

@Service()
export class Notes {
  readonly #notes: Note[] = [];

  all(): readonly Note[] {
    return this.#notes;
  }

  find(id: number): Note | undefined {
    return this.#notes.find((note) => note.id === id);
  }

  add({ text }: NoteForm): Note {
    const note = { id: this.#notes.length + 1, text };
    this.#notes.push(note);
    return note;
  }
}
