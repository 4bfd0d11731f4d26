import { Service } from '@mvc/core';
import { Transactional } from '@mvc/tx';
import { Page, type Pageable } from '@mvc/web';
import { z } from 'zod';
import { Db } from './tables.js';

export const NoteForm = z.object({ text: z.string().trim().min(1, 'Write something.').max(200) });
export type NoteForm = z.infer<typeof NoteForm>;

export const Note = z.object({ id: z.int(), text: z.string() });
export type Note = z.infer<typeof Note>;

/** What a client may ask for. Nothing else reaches ORDER BY. */
export const PAGING = { sortable: ['id', 'text'], sort: 'id,desc', size: 10, maxSize: 100, firstPage: 1 } as const;
export type NotePageable = Pageable<(typeof PAGING.sortable)[number]>;

@Service({ inject: [Db] })
export class Notes {
  constructor(private readonly db: Db) {}

  async list(wanted: NotePageable): Promise<Page<Note>> {
    const notes = this.db.selectFrom('notes');
    const { count } = await notes.select(({ fn }) => fn.countAll().as('count')).executeTakeFirstOrThrow();
    const pageable = wanted.within(Number(count));
    let query = notes.select(['id', 'text']).limit(pageable.size).offset(pageable.offset);
    for (const { property, direction } of pageable.sort) query = query.orderBy(property, direction);
    // With the id last, equal texts keep their order from page to page.
    return new Page(await query.orderBy('id').execute(), pageable, count);
  }

  find(id: number): Promise<Note | undefined> {
    return this.db.selectFrom('notes').select(['id', 'text']).where('id', '=', id).executeTakeFirst();
  }

  // Every query of the method, and of the methods that it calls, is in one transaction.
  @Transactional()
  async add({ text }: NoteForm): Promise<Note> {
    return this.db.insertInto('notes').values({ text }).returning(['id', 'text']).executeTakeFirstOrThrow();
  }
}
