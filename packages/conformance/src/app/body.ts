import { Int } from '@mvc/core';
import {
  ControllerAdvice,
  GetMapping,
  type HandlerInvocation,
  HttpEntity,
  HttpHeaders,
  MediaType,
  PathVariable,
  PostMapping,
  RequestBody,
  RequestBodyAdvice,
  RequestMapping,
  RequestParam,
  ResponseBodyAdvice,
  ResponseEntity,
  ResponseStatus,
  RestController,
} from '@mvc/web';
import { Table } from './converters.js';
import { echo } from './echo.js';
import { maybe } from './value-types.js';

const VALUES = new Map(
  Object.entries({
    string: 'héllo €',
    int: 42,
    boolean: false,
    array: [1, 'two', null],
    object: { a: 1, b: null },
    bytes: Buffer.from([0x00, 0x01, 0xfe, 0xff]),
    table: new Table([
      ['a', 'b'],
      ['1', '2'],
    ]),
  }),
);

@RestController('/b')
export class Bodies {
  @RequestMapping('/json')
  json(@RequestBody(Object) body: object) {
    return { body };
  }

  @PostMapping('/optional')
  optional(@RequestBody(maybe(Object)) body?: object) {
    return echo({ body });
  }

  @PostMapping('/text')
  text(@RequestBody() text: string) {
    return { text };
  }

  @PostMapping('/bytes')
  bytes(@RequestBody(Buffer) bytes: Buffer) {
    return bytes;
  }

  @PostMapping('/form')
  form(@RequestBody(URLSearchParams) form: URLSearchParams) {
    return { form: Object.fromEntries([...form.keys()].map((name) => [name, form.getAll(name)])) };
  }

  @PostMapping('/table')
  table(@RequestBody() table: Table) {
    return table;
  }

  @PostMapping('/entity')
  entity(@RequestBody(String) { body, headers }: HttpEntity<string | undefined>) {
    return ResponseEntity.created('/b/things/42').body(echo({ body, note: headers.get('X-Note') }));
  }

  @GetMapping('/respond')
  respond(
    @RequestParam('status', { type: Int, default: 200 }) status: number,
    @RequestParam('type', maybe(String)) type?: string,
    @RequestParam('text', maybe(String)) text?: string,
  ) {
    const response = ResponseEntity.status(status).header('X-Multi', 'a', 'b');
    return (type === undefined ? response : response.contentType(type)).body(text);
  }

  @GetMapping('/cookies')
  cookies() {
    return ResponseEntity.noContent()
      .header('Set-Cookie', 'theme=dark; Path=/', 'visits=3; Path=/; Max-Age=3600; HttpOnly; SameSite=Lax')
      .build();
  }

  @GetMapping('/headers')
  headers() {
    return new HttpHeaders({ 'X-Only': 'headers' });
  }

  @PostMapping('/accepted')
  @ResponseStatus(202)
  accepted(@RequestParam('status', maybe(Int)) status?: number) {
    return status === undefined ? { queued: true } : ResponseEntity.status(status).body({ queued: true });
  }

  @GetMapping('/reason')
  @ResponseStatus(410, 'Moved away')
  reason() {
    return { ignored: true };
  }

  @GetMapping('/void')
  nothing() {}

  @GetMapping('/value/{kind}')
  value(@PathVariable('kind') kind: string) {
    return VALUES.get(kind) ?? null;
  }
}

@RestController()
export class Advised {
  @PostMapping('/b/advised')
  advised(@RequestBody(Object) body: object) {
    return body;
  }
}

@ControllerAdvice({ assignableTypes: [Advised] })
export class StampAdvice extends RequestBodyAdvice {
  override afterBodyRead(body: object) {
    return Object.assign(body, { stamped: true });
  }

  override handleEmptyBody() {
    return { empty: true };
  }
}

@ControllerAdvice({ assignableTypes: [Advised] })
export class EnvelopeAdvice extends ResponseBodyAdvice {
  beforeBodyWrite(data: unknown, { essence }: MediaType, { response }: HandlerInvocation) {
    response.header('X-Advised', 'yes');
    return { data, type: essence };
  }
}
