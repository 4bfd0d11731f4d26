import { GetMapping, PatchMapping, PathVariable, PostMapping, RestController } from '@mvc/web';

@RestController('/r')
export class Conditions {
  @GetMapping({ path: '/params', params: 'mode=fast' })
  fast(@PathVariable() vars: object) {
    return { route: 'fast', vars };
  }

  @GetMapping({ path: '/params', params: ['mode!=fast', 'debug'] })
  debug(@PathVariable() vars: object) {
    return { route: 'debug', vars };
  }

  @GetMapping({ path: '/params', params: '!mode' })
  noMode(@PathVariable() vars: object) {
    return { route: 'no-mode', vars };
  }

  @GetMapping({ path: '/headers', headers: 'X-Version=2' })
  v2(@PathVariable() vars: object) {
    return { route: 'v2', vars };
  }

  @GetMapping({ path: '/headers', headers: ['X-Version!=2', 'X-Beta'] })
  beta(@PathVariable() vars: object) {
    return { route: 'beta', vars };
  }

  @GetMapping({ path: '/headers', headers: '!X-Version' })
  unversioned(@PathVariable() vars: object) {
    return { route: 'unversioned', vars };
  }

  @PostMapping({ path: '/consumes', consumes: 'application/json' })
  json(@PathVariable() vars: object) {
    return { route: 'json', vars };
  }

  @PostMapping({ path: '/consumes', consumes: 'text/*' })
  anyText(@PathVariable() vars: object) {
    return { route: 'any-text', vars };
  }

  @PostMapping({ path: '/consumes', consumes: 'text/plain' })
  plain(@PathVariable() vars: object) {
    return { route: 'plain', vars };
  }

  @PatchMapping({ path: '/consumes', consumes: 'application/merge-patch+json' })
  patch(@PathVariable() vars: object) {
    return { route: 'patch', vars };
  }

  @PostMapping({ path: '/consumes-not', consumes: '!text/plain' })
  notPlain(@PathVariable() vars: object) {
    return { route: 'not-plain', vars };
  }

  @GetMapping({ path: '/produces', produces: 'text/plain' })
  producePlain() {
    return 'plain';
  }

  @GetMapping({ path: '/produces', produces: 'application/json' })
  produceJson(@PathVariable() vars: object) {
    return { route: 'json', vars };
  }

  @GetMapping({ path: '/produces', produces: ['text/html', 'application/xhtml+xml'] })
  produceHtml() {
    return '<p>html</p>';
  }
}
