import Fastify from 'fastify';
import { announce } from '../announce.js';
import { SECTIONS } from './sections.js';

const app = Fastify();
for (const section of SECTIONS) {
  app.get<{ Params: { id: string } }>(`/section${section}/items/:id`, ({ params }) => ({ section, id: params.id }));
}
announce(await app.listen({ host: '127.0.0.1', port: 0 }));
