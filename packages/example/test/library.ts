import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { clientFor, type ClientOptions, type TestClient } from '@mvc/web/testing';

export const PASSWORD = 'only for these tests';
export const READER = { reader: 'Test Reader', email: 'reader@example.org' };
export const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAIAAAADCAIAAAA2iEnWAAAAGUlEQVR4nGN4sTMFiBhO5AUAEYN8jC8QAQBt1gingSxF+AAAAABJRU5ErkJggg==',
  'base64',
);

const MAIN = fileURLToPath(new URL('../dist/main.js', import.meta.url));

/** The app of library.yaml, without a socket, on a database of its own. */
export function libraryClient(options: ClientOptions = {}): Promise<TestClient> {
  const properties = {
    'library.database': ':memory:',
    'library.admin.password': PASSWORD,
    'redis.url': '',
    ...options.properties,
  };
  return clientFor(new URL('../library.yaml', import.meta.url), { ...options, properties });
}

/** Takes a visitor through the three steps of a loan, and gives the last response. */
export async function borrow(client: TestClient, bookId: number, reader = READER) {
  await client.post(`/books/${bookId}/loan`, { form: reader });
  await client.post(`/books/${bookId}/loan/period`, { form: { weeks: 1 } });
  return client.post(`/books/${bookId}/loan/confirm`);
}

export interface RunningLibrary {
  readonly url: string;
  stop(): Promise<void>;
}

/** Runs the program as `pnpm start` does. If it exits instead of listening, this rejects with its code and message. */
export async function startLibrary(variables: Record<string, string> = {}): Promise<RunningLibrary> {
  const env = { PORT: '0', LIBRARY_DATABASE: ':memory:', LIBRARY_ADMIN_PASSWORD: PASSWORD, ...variables };
  const child = spawn(process.execPath, [MAIN], { env });
  const closed = once(child, 'close');
  let output = '';
  let errors = '';
  child.stderr.on('data', (text) => (errors += text));
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on('data', (text) => {
      const [, found] = /open at (\S+)\n/.exec((output += text)) ?? [];
      if (found) resolve(found);
    });
    void closed.then(([code]) => reject(new Error(`Exit ${code}: ${errors}`)));
  });
  return { url, stop: async () => void (child.kill(), await closed) };
}
