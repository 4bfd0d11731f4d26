import { MvcError } from '../src/errors/mvc-error.js';

/** The framework error that `action` throws. Any other outcome fails the test. */
export function errorOf(action: () => unknown): MvcError {
  try {
    action();
  } catch (error) {
    if (error instanceof MvcError) return error;
    throw error;
  }
  throw new Error('Expected an error.');
}

/** The framework error that `promise` rejects with. Any other outcome fails the test. */
export async function rejectionOf(promise: Promise<unknown>): Promise<MvcError> {
  try {
    await promise;
  } catch (error) {
    if (error instanceof MvcError) return error;
    throw error;
  }
  throw new Error('Expected a rejection.');
}

/** `value`, or the code of the framework error that `action` throws. */
export function kindOfOutcome(action: () => unknown): string {
  try {
    action();
    return 'value';
  } catch (error) {
    if (error instanceof MvcError) return error.code;
    throw error;
  }
}
