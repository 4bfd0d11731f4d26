import type { Problem } from '@mvc/core';
import { annotatedMembers, annotationsOf, visibleBeans } from '@mvc/core/internal';
import { DeclaredMapping, isController } from '../../controllers/declarations/mapping-decorators.js';
import { list, withMediaHeaders } from '../../controllers/routing/request-mapping-info.js';
import { canEncode } from '../../http/text/encode-text.js';
import { MediaType } from '../../http/headers/media-type.js';
import type { CheckedDispatcher } from '../deployed-servlet.js';

export function unknownCharsets({ servlet, context }: CheckedDispatcher): Problem[] {
  const declared = visibleBeans(context).flatMap(({ beanClass }) => {
    if (!isController(beanClass)) return [];
    return [undefined, ...annotatedMembers(beanClass, DeclaredMapping)].flatMap((key) =>
      annotationsOf(beanClass, key, DeclaredMapping)
        .flatMap(({ options }) => list(withMediaHeaders(options).produces))
        .map((type) => ({ type, owner: key === undefined ? beanClass.name : `${beanClass.name}.${String(key)}` })),
    );
  });
  const { views } = servlet.servletOptions;
  if (views?.contentType) declared.push({ type: views.contentType, owner: 'views.contentType' });

  return declared.flatMap(({ type, owner }): Problem[] => {
    const charset = type.startsWith('!') ? undefined : MediaType.parse(type)?.charset;
    if (charset === undefined || canEncode(charset)) return [];
    const message = `${owner} produces ${type}, but text cannot be written in the charset ${charset}.`;
    return [{ code: 'MVC_UNKNOWN_CHARSET', message, details: { Fix: 'Correct the name of the charset.' } }];
  });
}
