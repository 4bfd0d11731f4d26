import { createHash } from 'node:crypto';
import { Repository } from '@mvc/core';
import { Database } from '../storage/database.js';

/** The picture on a book. */
export interface Cover {
  readonly digest: string;
  readonly contentType: string;
  readonly bytes: Buffer;
}

/** In bytes. */
export const MAX_COVER_SIZE = 2 * 1024 * 1024;

// The first bytes, in hex. SVG is left out because it can hold a script.
const SIGNATURES = {
  'image/png': /^89504e470d0a1a0a/,
  'image/jpeg': /^ffd8ff/,
  'image/webp': /^52494646.{8}57454250/,
};

/** Goes by the content, since a file's name and declared type are whatever the client says. */
export function coverFrom(bytes: Buffer): Cover | undefined {
  const start = bytes.toString('hex', 0, 12);
  const [contentType] = Object.entries(SIGNATURES).find(([, signature]) => signature.test(start)) ?? [];
  if (!contentType) return undefined;
  return { contentType, bytes, digest: createHash('sha256').update(bytes).digest('hex').slice(0, 16) };
}

/** Covers are kept in the database, so that one file is the whole library. */
@Repository()
export class Covers {
  constructor(private readonly database: Database) {}

  find(bookId: number): Cover | undefined {
    return this.database.get('SELECT digest, content_type AS contentType, bytes FROM covers WHERE book_id = ?', bookId);
  }

  save(bookId: number, { digest, contentType, bytes }: Cover): void {
    this.database.run(
      'REPLACE INTO covers (book_id, digest, content_type, bytes) VALUES (?, ?, ?, ?)',
      bookId,
      digest,
      contentType,
      bytes,
    );
  }
}
