import { andThen, type Awaitable, ConversionError } from '@mvc/core';
import { mapInTurn } from '@mvc/core/internal';
import type { MultipartFile } from '../../strategies/multipart/multipart-resolver.js';
import { UploadedFile } from '../../strategies/multipart/uploaded-file.js';
import type { FormShape } from './form-shape.js';

/** The value of a field for which files were uploaded. */
export function filesFor(files: readonly MultipartFile[], shape: FormShape): Awaitable<unknown> {
  const { kind, takesFile } = shape.kind === 'list' ? shape.item : shape;
  if (kind !== 'file' && kind !== 'unknown') throw new ConversionError('Expected text, not a file.');
  const taken = shape.kind === 'list' ? files : files.slice(0, 1);
  const values = mapInTurn(taken, (file): unknown => (takesFile ? toFile(file) : file));
  return andThen(values, (all) => (shape.kind === 'list' ? all : all[0]));
}

/** Whether this is the shape of a schema for one file, or for a list of them. */
export function takesFiles(shape: FormShape | undefined): boolean {
  return (shape?.kind === 'list' ? shape.item : shape)?.takesFile === true;
}

/** The schemas for files take the standard `File`, and nothing else. */
async function toFile(upload: MultipartFile): Promise<File> {
  const content = upload instanceof UploadedFile ? await upload.content() : await upload.bytes();
  return new File([content], upload.originalFilename, { type: upload.contentType });
}
