// The measured process. It reports its address, and then its memory whenever its parent sends a message.
import { createReadStream } from 'node:fs';
import { GetMapping, MultipartFile, PostMapping, RequestParam, RestController, startWebApp } from '@mvc/web';

/** Resident memory, in bytes. The peak is the kernel's own, so no spike can fall between two samples. */
export interface Memory {
  readonly now: number;
  readonly peak: number;
}

const [directory = '', file = '', size = ''] = process.argv.slice(2);

@RestController()
class Transfers {
  @GetMapping('/ping')
  ping(): string {
    return 'pong';
  }

  @PostMapping('/upload')
  async upload(@RequestParam('file') upload: MultipartFile): Promise<number> {
    let bytes = 0;
    for await (const chunk of upload.stream()) bytes += (chunk as Buffer).length;
    return bytes;
  }

  @GetMapping('/download')
  download(): AsyncIterable<Buffer> {
    return createReadStream(file);
  }
}

const limit = 2 * Number(size);
const app = await startWebApp({
  server: { host: '127.0.0.1', port: 0 },
  servlets: [
    { name: 'files', beans: [Transfers], multipart: { maxFileSize: limit, maxRequestSize: limit, directory } },
  ],
});
process.on('message', () => {
  process.send?.({ now: process.memoryUsage.rss(), peak: process.resourceUsage().maxRSS * 1024 } satisfies Memory);
});
process.on('disconnect', () => void app.close());
process.send?.(app.url);
