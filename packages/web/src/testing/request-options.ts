import { MvcError } from '@mvc/core';

/** Names with their values. A list repeats the name, and `undefined` leaves it out. */
export type TextValues = Readonly<
  Record<string, string | number | boolean | readonly (string | number | boolean)[] | undefined>
>;

/** A file to upload. */
export interface TestFile {
  /** The name that the handler sees as `originalFilename`. */
  readonly filename: string;
  /** The file's content. A string is sent as UTF-8. */
  readonly content: string | Uint8Array;
  /** The file's media type. Default `application/octet-stream`. */
  readonly contentType?: string;
}

/** What one request carries. It may have one body: `json`, `body`, or `form` and `files`. */
export interface RequestOptions {
  /** Parameters to add to the query of the path. */
  readonly query?: TextValues;
  /** Headers for this request. They replace the client's headers of the same name. */
  readonly headers?: Readonly<Record<string, string>>;
  /** A value to send as a JSON body, with `Content-Type: application/json`. */
  readonly json?: unknown;
  /** Form fields. They are sent URL-encoded, or as multipart when there are `files`. */
  readonly form?: TextValues;
  /** Files to upload, by the name of their form field. */
  readonly files?: Readonly<Record<string, TestFile | readonly TestFile[]>>;
  /** A body that is sent unchanged. Set its `content-type` in `headers`. */
  readonly body?: string | Uint8Array;
  /** Whether to follow redirects for this request. Default: the client's `followRedirects`. */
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
