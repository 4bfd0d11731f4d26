import {
  ErrorResponseException,
  HttpMediaTypeNotAcceptableException,
  HttpMediaTypeNotSupportedException,
  HttpRequestMethodNotSupportedException,
} from '../../http/errors/exceptions.js';
import type { ContentNegotiation } from '../../http/headers/content-negotiation.js';
import type { HttpRequest } from '../../http/request/request.js';
import type { HttpResponse } from '../../http/response/response.js';
import { HttpRequestHandler } from '../../strategies/handler/contracts.js';
import type { MediaRange } from './conditions.js';
import { API_VERSION, CONDITIONS, type RequestMappingInfo } from './request-mapping-info.js';
import { versionRefusal } from './versions.js';

const ALL_METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE'];

/** Answers `OPTIONS` for a path whose handlers do not. */
export class OptionsHandler extends HttpRequestHandler {
  constructor(readonly infos: readonly RequestMappingInfo[]) {
    super();
  }

  handleRequest(_request: HttpRequest, response: HttpResponse): void {
    const methods = this.infos.flatMap((info) => (info.methods.length > 0 ? info.methods : ALL_METHODS));
    const patchTypes = typesOf(this.infos.flatMap((info) => (info.methods.includes('PATCH') ? info.consumes : [])));
    if (patchTypes.length > 0) response.header('accept-patch', patchTypes.join(', '));
    if (methods.includes('GET')) methods.push('HEAD');
    const allowed = new Set([...methods, 'OPTIONS']);
    response.header('allow', [...allowed].join(', ')).send();
  }
}

/** The path matched and nothing else did. The mappings that got furthest decide what the client is told. */
export function nearMiss(
  all: readonly RequestMappingInfo[],
  request: HttpRequest,
  negotiation: ContentNegotiation,
): OptionsHandler | undefined {
  // What is allowed is told for the request's version, if the path has that one.
  const ofVersion = all.filter(({ version }) => version?.includes(API_VERSION.get(request)) ?? true);
  const infos = ofVersion.length > 0 ? ofVersion : all;
  const progress = all.map((info) => CONDITIONS.indexOf(info.firstUnmet(request, negotiation) ?? 'condition'));
  const furthest = Math.max(...progress);
  const closest = all.filter((_, index) => progress[index] === furthest);
  switch (CONDITIONS[furthest]) {
    case 'method':
      if (request.method === 'OPTIONS') return new OptionsHandler(infos);
      throw new HttpRequestMethodNotSupportedException(request.method, [
        ...new Set(infos.flatMap(({ methods }) => (methods.length > 0 ? methods : ALL_METHODS))),
      ]);
    case 'version': {
      const refusal = versionRefusal(closest, request);
      if (refusal) throw refusal;
      return undefined;
    }
    case 'consumes': {
      const detail = `A body of type ${request.contentType?.essence ?? 'unknown'} is not supported here.`;
      throw new HttpMediaTypeNotSupportedException(
        detail,
        typesOf(closest.flatMap(({ consumes }) => consumes)),
        request.method,
      );
    }
    case 'produces':
      throw new HttpMediaTypeNotAcceptableException(typesOf(closest.flatMap(({ produces }) => produces)));
    case 'params': {
      const wanted = closest.map(({ params }) => params.map(({ text }) => text).join(' and ')).join(', or ');
      throw new ErrorResponseException(400, {
        code: 'MVC_UNMET_PARAMETERS',
        problem: { detail: `The parameters must meet: ${wanted}.` },
      });
    }
    default:
      return undefined;
  }
}

function typesOf(ranges: readonly MediaRange[]): string[] {
  return [...new Set(ranges.filter(({ isNegated }) => !isNegated).map(({ type }) => type.toString()))];
}
