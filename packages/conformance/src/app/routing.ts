import { GetMapping, PathVariable, PostMapping, RequestMapping, ResponseEntity, RestController } from '@mvc/web';

@RestController('/r')
export class Routing {
  @GetMapping('/users/{id}')
  user(@PathVariable() vars: object) {
    return { route: 'user', vars };
  }

  @GetMapping('/users/me')
  me(@PathVariable() vars: object) {
    return { route: 'me', vars };
  }

  @RequestMapping({ path: '/users/{id}', method: ['PUT', 'DELETE'] })
  userWrite(@PathVariable() vars: object) {
    return { route: 'user-write', vars };
  }

  @GetMapping(['/orders/{id:\\d+}', '/orders/{code:[A-Z]{3}}'])
  order(@PathVariable() vars: object) {
    return { route: 'order', vars };
  }

  @GetMapping('/files/{*rest}')
  files(@PathVariable() vars: object) {
    return { route: 'files', vars };
  }

  @GetMapping('/files/{name}.{ext}')
  file(@PathVariable() vars: object) {
    return { route: 'file', vars };
  }

  @GetMapping('/lib/{name:[a-z-]+}-{version:\\d+\\.\\d+}{ext:\\.[a-z]+}')
  lib(@PathVariable() vars: object) {
    return { route: 'lib', vars };
  }

  @GetMapping('/w/**')
  wAll(@PathVariable() vars: object) {
    return { route: 'w-all', vars };
  }

  @GetMapping('/w/*')
  wStar(@PathVariable() vars: object) {
    return { route: 'w-star', vars };
  }

  @GetMapping('/w/*.png')
  wPng(@PathVariable() vars: object) {
    return { route: 'w-png', vars };
  }

  @GetMapping('/w/t?st')
  wQuestion(@PathVariable() vars: object) {
    return { route: 'w-question', vars };
  }

  @GetMapping('/w/*/end')
  wStarEnd(@PathVariable() vars: object) {
    return { route: 'w-star-end', vars };
  }

  @GetMapping('/w/v/{x}')
  wVar(@PathVariable() vars: object) {
    return { route: 'w-var', vars };
  }

  @GetMapping('/w/deep/**')
  wDeep(@PathVariable() vars: object) {
    return { route: 'w-deep', vars };
  }

  @GetMapping(['/café', '/two words', '/slash/'])
  literal(@PathVariable() vars: object) {
    return { route: 'literal', vars };
  }

  @GetMapping('/amb/{a}/x')
  ambLeft(@PathVariable() vars: object) {
    return { route: 'amb-left', vars };
  }

  @GetMapping('/amb/x/{b}')
  ambRight(@PathVariable() vars: object) {
    return { route: 'amb-right', vars };
  }

  @RequestMapping('/any')
  any(@PathVariable() vars: object) {
    return { route: 'any', vars };
  }

  @PostMapping('/any')
  anyPost(@PathVariable() vars: object) {
    return { route: 'any-post', vars };
  }

  @GetMapping('/explicit')
  explicitGet(@PathVariable() vars: object) {
    return { route: 'explicit-get', vars };
  }

  @RequestMapping({ path: '/explicit', method: ['HEAD', 'OPTIONS'] })
  explicit() {
    return ResponseEntity.noContent().header('X-Route', 'explicit').build();
  }
}

abstract class ShopBase {
  @GetMapping('/inherited')
  inherited(@PathVariable() vars: object) {
    return { route: 'inherited', vars };
  }

  @GetMapping('/overridden')
  overridden(@PathVariable() vars: object) {
    return { route: 'base', vars };
  }
}

@RestController({ path: ['/r/shops/{shop}', '/r/stores/{shop}'], params: '!closed' })
export class Shop extends ShopBase {
  override overridden(vars: object) {
    return { route: 'overridden', vars };
  }

  @GetMapping()
  shop(@PathVariable() vars: object) {
    return { route: 'shop', vars };
  }

  @GetMapping({ path: 'items/{item}', params: '!hidden' })
  item(@PathVariable() vars: object) {
    return { route: 'shop-item', vars };
  }
}
