import { MvcError } from '../errors/mvc-error.js';

/** Text that is not of the wanted type. The message never repeats the text, which may be a secret. */
export class ConversionError extends MvcError {
  constructor(message: string, options?: { cause?: unknown }) {
    super('MVC_CONVERSION', message, options);
  }
}
