import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';

/** A network between a server and PostgreSQL, which can lose everything without closing a connection. */
export async function startRelay(databaseUrl: string) {
  const { hostname, port } = new URL(databaseUrl);
  const sockets = new Set<Socket>();
  let isDown = false;
  const keep = (socket: Socket) => {
    sockets.add(socket);
    return socket.on('error', () => undefined);
  };
  const server = createServer({ allowHalfOpen: true, noDelay: true }, (near) => {
    keep(near);
    if (!isDown) near.pipe(keep(connect({ host: hostname, port: Number(port), noDelay: true }))).pipe(near);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  /** As a firewall does: what is open falls silent, and new connections work. */
  const forget = () => sockets.forEach((socket) => socket.unpipe());
  return {
    url: Object.assign(new URL(databaseUrl), { host: `127.0.0.1:${(server.address() as AddressInfo).port}` })
      .href,
    forget,
    goDown() {
      isDown = true;
      forget();
    },
    comeBack: () => void (isDown = false),
    close() {
      sockets.forEach((socket) => socket.destroy());
      server.close();
    },
  };
}
