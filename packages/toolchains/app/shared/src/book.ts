import { z } from 'zod';

export const NewBook = z.object({ title: z.string().min(1) });
export type NewBook = z.infer<typeof NewBook>;

export const Book = NewBook.extend({ id: z.int() });
export type Book = z.infer<typeof Book>;
