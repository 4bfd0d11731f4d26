import { afterEach } from '@jest/globals';
import { ActuatorServlet } from '@mvc/actuator';
import type { BeanSource } from '@mvc/core';
import type { InitParams } from '@mvc/web';
import { clientFor, type TestClient } from '@mvc/web/testing';

const clients: TestClient[] = [];
afterEach(() => Promise.all(clients.splice(0).map((client) => client.close())));

/** An app with a site and an actuator. It is closed when the test ends. */
export async function actuatorClient({
  root = [],
  site = [],
  initParams = {},
}: { root?: BeanSource[]; site?: BeanSource[]; initParams?: InitParams } = {}) {
  const client = await clientFor({
    logging: { level: 'silent' },
    root: { beans: root },
    servlets: [
      { name: 'site', beans: site },
      {
        name: 'actuator',
        mapping: '/actuator/*',
        class: ActuatorServlet,
        initParams: { processMetrics: false, ...initParams },
      },
    ],
  });
  clients.push(client);
  return client;
}
