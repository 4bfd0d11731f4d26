import { MvcError } from '@mvc/core';

/** Names with their values. A list repeats the name, and `undefined` leaves it out. */
export type TextValues = Readonly<
  Record<string, string | number | boolean | readonly (string | number | boolean)[] | undefined>
>;

/** A file to upload. */
export interface TestFile {
  readonly filename: string;
  readonly content: string | Uint8Array;
  /** Default: `application/octet-stream`. */
  readonly contentType?: string;
}

/** What one request carries. It may have one body: `json`, `body`, or `form` and `files`. */
export interface RequestOptions {
  /** Added to the query that the path has. */
  readonly query?: TextValues;
  readonly headers?: Readonly<Record<string, string>>;
  readonly json?: unknown;
  /** URL-encoded or, with `files`, multipart. */
  readonly form?: TextValues;
  /** By the name of their field. */
  readonly files?: Readonly<Record<string, TestFile | readonly TestFile[]>>;
  /** Sent as it is. Set its `content-type` in `headers`. */
  readonly body?: string | Uint8Array;
  /** Default: the client's. */
  readonly followRedirects?: boolean;
}

interface EncodedBody {
  readonly bytes: Buffer;
  readonly contentType?: string;
}

export async function encodeBody({ json, form, files, body }: RequestOptions): Promise<EncodedBody | undefined> {
  if ([json, files ?? form, body].filter((each) => each !== undefined).length > 1) {
    throw new MvcError('MVC_BAD_SETTING', 'A request has one body: json, body, or form and files.');
  }
  if (json !== undefined) return { bytes: Buffer.from(JSON.stringify(json)), contentType: 'application/json' };
  if (files) return multipart(form ?? {}, files);
  if (form) return { bytes: Buffer.from(urlEncoded(form)), contentType: 'application/x-www-form-urlencoded' };
  return body === undefined ? undefined : { bytes: Buffer.from(body) };
}

export function urlEncoded(values: TextValues): string {
  return new URLSearchParams(pairsOf(values)).toString();
}

async function multipart(form: TextValues, files: NonNullable<RequestOptions['files']>): Promise<EncodedBody> {
  const data = new FormData();
  for (const [name, value] of pairsOf(form)) data.append(name, value);
  for (const [name, given] of Object.entries(files)) {
    for (const { filename, content, contentType } of [given].flat()) {
      data.append(name, new Blob([Buffer.from(content)], { type: contentType }), filename);
    }
  }
  const encoded = new Response(data);
  return { bytes: Buffer.from(await encoded.arrayBuffer()), contentType: encoded.headers.get('content-type') ?? '' };
}

function pairsOf(values: TextValues): [string, string][] {
  return Object.entries(values).flatMap(([name, given]) =>
    [given ?? []].flat().map((value): [string, string] => [name, String(value)]),
  );
}
