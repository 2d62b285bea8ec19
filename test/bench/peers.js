// What the service talks to in a benchmark, on loopback and as cheap as can be.
import { once } from 'node:events';
import { createServer as createHttpServer } from 'node:http';
import { createServer } from 'node:net';

const SECRET = `whsec_${Buffer.alloc(32).toString('base64')}`;

async function withServer(server, work) {
  const sockets = new Set();
  server.on('connection', (socket) => sockets.add(socket.on('error', () => {})));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    return await work(`127.0.0.1:${server.address().port}`);
  } finally {
    server.close();
    for (const socket of sockets) socket.destroy();
  }
}

const provisionerAt = (address) => ({
  GRACELINE_PROVISIONER_URL: `http://${address}`,
  GRACELINE_PROVISIONER_SECRET: SECRET,
});

/** A provisioner and a mail server that never answer, so that work is queued and stays there. */
export const withSilentPeers = (work) =>
  withServer(createServer(), (address) =>
    work({ ...provisionerAt(address), GRACELINE_SMTP_URL: `smtp://${address}` }),
  );

/** A provisioner that confirms at once, and shows each command to `onCommand`. */
export function withProvisioner(onCommand, work) {
  const server = createHttpServer((request, response) => {
    let body = '';
    request.on('data', (chunk) => (body += chunk));
    request.on('end', () => {
      onCommand(JSON.parse(body));
      response.writeHead(204).end();
    });
  });
  return withServer(server, (address) => work(provisionerAt(address)));
}
