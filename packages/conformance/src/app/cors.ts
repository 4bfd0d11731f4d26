import { Configuration, Int } from '@mvc/core';
import {
  type CorsRegistry,
  CrossOrigin,
  PostMapping,
  PutMapping,
  RequestMapping,
  RequestParam,
  RestController,
  WebMvcConfigurer,
} from '@mvc/web';
import { maybe } from './value-types.js';

const OK = { ok: true };

@Configuration()
export class CorsMappings extends WebMvcConfigurer {
  override addCorsMappings(registry: CorsRegistry) {
    registry.addMapping('/c/global/**', {
      origins: ['https://app.example', 'https://admin.example'],
      methods: ['GET', 'PUT'],
      allowedHeaders: ['X-Token', 'Content-Type'],
      exposedHeaders: ['X-Total', 'X-Page'],
      allowCredentials: true,
      maxAge: 600,
    });
    registry.addMapping('/c/pattern', { originPatterns: ['https://*.shop.example'] });
  }
}

@RestController('/c')
export class CorsRoutes {
  @RequestMapping({ path: ['/global/item', '/pattern', '/none'], method: ['GET', 'PUT', 'DELETE'] })
  item() {
    return OK;
  }

  @PostMapping('/global/extra')
  @CrossOrigin({ origins: ['https://extra.example'], maxAge: 60 })
  extra() {
    return OK;
  }

  @RequestMapping({ path: '/open', method: ['GET', 'POST'] })
  @CrossOrigin()
  open(@RequestParam('n', maybe(Int)) _n?: number) {
    return OK;
  }
}

@RestController('/c')
@CrossOrigin({ origins: ['https://partner.example'], exposedHeaders: ['X-Class'], maxAge: 100 })
export class Partner {
  @PutMapping('/partner')
  @CrossOrigin({
    origins: ['https://friend.example'],
    allowedHeaders: ['X-Token'],
    exposedHeaders: ['X-Method'],
    allowCredentials: true,
    maxAge: 200,
  })
  partner() {
    return OK;
  }
}
