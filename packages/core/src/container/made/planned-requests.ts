import type { Container } from 'inversify';
import type { ConstraintSubject } from '../../beans/service.js';
import type { Resolution } from '../linked/resolution.js';

const BITS = Array.from({ length: 24 }, (_, place) => 2 ** place);

/**
 * Tells a forwarder how it was reached in a call on the container. inversify shows a request only to constraints, while it
 * plans, and one plan may reach a binding in several ways. So each request is numbered, and constraints write its number
 * into the plan, as a list of the bindings for its bits.
 */
export class PlannedRequests {
  /** What the forwarder injects, and passes to `resolution`. */
  readonly arguments = [{ serviceIdentifier: Symbol('bits'), isMultiple: true }, Symbol('shared')] as const;
  readonly #requests: ConstraintSubject[] = [];

  constructor(container: Container) {
    const [bits, shared] = this.arguments;
    for (const bit of BITS) {
      const isSet = (own: ConstraintSubject): boolean => {
        // inversify asks these one after another for each request.
        if (bit === 1) this.#note(own.getAncestor() as ConstraintSubject);
        return (this.#requests.length & bit) !== 0;
      };
      container.bind(bits.serviceIdentifier).toConstantValue(bit).when(isSet);
    }
    const newMap = (): unknown => new Map();
    container.bind(shared).toDynamicValue(newMap).inRequestScope();
  }

  resolution(bits: readonly number[], shared: Resolution['shared']): Resolution {
    return { request: this.#requests[bits.reduce((sum, bit) => sum + bit, 0) - 1]!, depth: 0, shared };
  }

  #note(request: ConstraintSubject): void {
    this.#requests.push(request);
    // inversify shares a plan between ways, unless a constraint has looked along them.
    for (let step = request.getAncestor(); step;) step = step.getAncestor();
  }
}
