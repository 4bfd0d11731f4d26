import { z } from 'zod';

export const Book = z.object({
  id: z.int(),
  title: z.string(),
  author: z.string(),
  year: z.int(),
  available: z.boolean(),
});

export const Loan = z.object({ book: z.int(), days: z.int().min(1).max(60), note: z.string().max(200) });

export const Id = z.object({ id: z.int() });
