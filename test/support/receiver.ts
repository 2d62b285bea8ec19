import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import {
  createServer,
  type IncomingHttpHeaders,
  type IncomingMessage,
  type ServerResponse,
} from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { Webhook } from 'standardwebhooks';

export interface ReceivedRequest {
  /** The `webhook-id` header. */
  id: string;
  headers: IncomingHttpHeaders;
  /** `type`, `timestamp` and `data` are the body's own fields. */
  type: string;
  timestamp: string;
  data: Record<string, unknown>;
  body: string;
}

export type Answer = number | 'hang' | { status: number; headers?: Record<string, string> };

export interface Receiver {
  url: string;
  secret: string;
  /** Every request whose signature verified, in order of arrival, however it was answered. */
  requests: ReceivedRequest[];
  /** How many requests did not verify. They are answered 401. */
  badSignatures: number;
  answer: Answer | ((request: ReceivedRequest) => Answer | Promise<Answer>);
  /** Answers the hanging requests with `status`, or drops their connections without one. */
  release(status?: number): void;
  close(): Promise<void>;
}

/** A real webhook endpoint on loopback, which checks signatures as an operator's would. */
export async function startReceiver(): Promise<Receiver> {
  const secret = `whsec_${randomBytes(32).toString('base64')}`;
  const webhook = new Webhook(secret);
  const hanging = new Set<ServerResponse>();

  function isSigned(body: string, headers: IncomingHttpHeaders): boolean {
    try {
      webhook.verify(body, headers as Record<string, string>);
      return true;
    } catch {
      return false;
    }
  }

  async function receive(incoming: IncomingMessage, response: ServerResponse) {
    const { headers } = incoming;
    const body = await text(incoming);
    if (!isSigned(body, headers)) {
      receiver.badSignatures += 1;
      response.writeHead(401).end();
      return;
    }
    const { type, timestamp, data } = JSON.parse(body) as ReceivedRequest;
    const request = { id: String(headers['webhook-id']), headers, type, timestamp, data, body };
    receiver.requests.push(request);

    const answer =
      typeof receiver.answer === 'function' ? await receiver.answer(request) : receiver.answer;
    if (answer === 'hang') hanging.add(response);
    else if (typeof answer === 'number') response.writeHead(answer).end();
    else response.writeHead(answer.status, answer.headers).end();
  }

  const server = createServer((incoming, response) => {
    response.on('close', () => hanging.delete(response));
    receive(incoming, response).catch((error: unknown) => {
      response.destroy();
      // A sender may vanish half-way. Anything else is a fault in the test, and must show.
      if (incoming.complete) throw error;
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const receiver: Receiver = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    secret,
    requests: [],
    badSignatures: 0,
    answer: 204,
    release(status) {
      for (const response of hanging) {
        if (status === undefined) response.destroy();
        else response.writeHead(status).end();
      }
      hanging.clear();
    },
    close() {
      const closed = new Promise<void>((resolve) => server.close(() => resolve()));
      server.closeAllConnections();
      return closed;
    },
  };
  return receiver;
}
