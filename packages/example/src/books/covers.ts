import { createHash } from 'node:crypto';
import { Repository } from '@mvc/core';
import type { MultipartFile } from '@mvc/web';
import { Database } from '../storage/database.js';
import { formatOf } from './pictures.js';

/** The picture on a book. */
export interface Cover {
  readonly digest: string;
  readonly contentType: string;
  readonly bytes: Buffer;
}

const MAX_SIZE = 2 * 1024 * 1024;

/** Gives the cover, or the message code of what is wrong with the file. */
export async function coverFrom(file: MultipartFile): Promise<Cover | string> {
  if (file.size > MAX_SIZE) return 'cover.large';
  const bytes = await file.bytes();
  const format = formatOf(bytes);
  if (!format) return 'cover.type';
  if (!format.isWhole(bytes)) return 'cover.cutOff';
  const digest = createHash('sha256').update(bytes).digest('hex').slice(0, 16);
  return { contentType: format.contentType, bytes, digest };
}

/** Covers are kept in the database, so that one file is the whole library. */
@Repository({ inject: [Database] })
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

  remove(bookId: number): void {
    this.database.run('DELETE FROM covers WHERE book_id = ?', bookId);
  }
}
