export type { WebSocketOptions } from './settings.js';
export { Socket, type SocketOptions } from './socket.js';
export { WebSocketMapping } from './web-socket-mapping.js';
export { webSockets } from './web-sockets.js';
