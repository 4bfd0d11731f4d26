import { Int } from '@mvc/core';
import { MultipartFile, PostMapping, RequestMapping, RequestParam, RequestPart, RestController } from '@mvc/web';
import { echo } from './echo.js';
import { maybe } from './value-types.js';

const LONGEST_TEXT = 100;

async function describe(file: MultipartFile) {
  const { name, originalFilename, contentType, size } = file;
  const text = size > LONGEST_TEXT ? null : (await file.bytes()).toString();
  return echo({ field: name, filename: originalFilename, type: contentType, size, text });
}

@RestController('/m')
export class Uploads {
  @RequestMapping('/one')
  async one(
    @RequestParam('file') file: MultipartFile,
    @RequestParam('note', maybe(String)) note?: string,
    @RequestParam('n', maybe([Int])) n?: number[],
  ) {
    return echo({ file: await describe(file), note, n });
  }

  @PostMapping('/many')
  many(@RequestParam('files', [MultipartFile]) files: MultipartFile[]) {
    return Promise.all(files.map(describe));
  }

  @PostMapping('/part')
  async part(
    @RequestPart('meta', Object) meta: object,
    @RequestPart('file', maybe(MultipartFile)) file?: MultipartFile,
  ) {
    return echo({ meta, file: file && (await describe(file)) });
  }
}
