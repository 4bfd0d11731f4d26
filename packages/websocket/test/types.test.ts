import { expect, it } from '@jest/globals';
import { SampleProject } from '../../conformance/test/docs/sample-project.js';
import { afterTest } from '../../web/test/clean-up.js';

const HANDLERS = `
import { Socket, WebSocketMapping } from '@mvc/websocket';
import { z } from 'zod';

const typed = Socket({ receives: z.object({ text: z.string() }), sends: z.object({ tags: z.array(z.string()) }) });
type Said = { text: string };
type Heard = { tags: string[] };

export class Handlers {
  @WebSocketMapping({ args: [typed] })
  exact(socket: Socket<Said, Heard>) {}

  @WebSocketMapping({ args: [typed] })
  sendsMore(socket: Socket<Said, Heard & { secret: string }>) {}

  @WebSocketMapping({ args: [Socket({ sends: [String] })] })
  oneWay(socket: Socket<string | Uint8Array, readonly string[]>) {}

  // @ts-expect-error
  @WebSocketMapping({ args: [typed] })
  expectsMore(socket: Socket<Said & { id: number }, Heard>) {}

  // @ts-expect-error
  @WebSocketMapping({ args: [typed] })
  sendsLess(socket: Socket<Said, Partial<Heard>>) {}

  // @ts-expect-error
  @WebSocketMapping({ args: [Socket()] })
  hasNoSchemas(socket: Socket<Said, Heard>) {}

  // @ts-expect-error
  @WebSocketMapping({ args: [Socket()] })
  forgetsBytes(socket: Socket<string>) {}
}
`;

it('has the compiler check a handler against what its socket receives and sends', async () => {
  const project = new SampleProject();
  afterTest(() => project.remove());
  project.write('handlers.ts', HANDLERS);

  expect(await project.compile()).toEqual([]);
});
