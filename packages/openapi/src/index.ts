export { createOpenApiDocument, type DocumentOptions } from './create-document.js';
export type {
  Content,
  JsonSchema,
  OpenApiDocument,
  OpenApiInfo,
  OperationObject,
  ParameterObject,
} from './document.js';
export { openApi, type OpenApiOptions, OpenApiSource } from './open-api.js';
export { Operation, type OperationOptions, type ResponseOptions } from './operation.js';
