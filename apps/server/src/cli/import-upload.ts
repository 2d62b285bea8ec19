import { type FileHandle, open } from 'node:fs/promises';
import { type IncomingMessage, request as requestHttp } from 'node:http';
import { request as requestHttps } from 'node:https';
import { text } from 'node:stream/consumers';
import { describeError, MINUTE, StartupError } from '@app/platform';

export interface Upload {
  url: URL;
  headers: Record<string, string>;
  path: string;
  /** `size` is unknown for a pipe. */
  onSent: (sent: number, size?: number) => void;
  onAllSent: () => void;
}

export interface Reply {
  status: number;
  body: string;
}

/** Not by `fetch`, which gives up on a reply after five minutes. */
export async function upload(what: Upload): Promise<Reply> {
  const { file, size } = await openFile(what.path);
  const source = file.createReadStream();
  const { url, headers } = what;
  const request = (url.protocol === 'https:' ? requestHttps : requestHttp)(url, {
    method: 'POST',
    headers: {
      ...headers,
      'content-type': 'application/octet-stream',
      ...(size !== undefined && { 'content-length': size }),
    },
  });
  // Keeps a firewall from forgetting a connection that is silent while the rows are applied.
  request.setSocketKeepAlive(true, MINUTE);
  try {
    const response = await new Promise<IncomingMessage>((resolve, reject) => {
      source.on('error', (error) => {
        reject(cannotRead(what.path, error));
      });
      source.on('data', () => {
        what.onSent(source.bytesRead, size);
      });
      request.on('response', resolve).on('error', reject).on('finish', what.onAllSent);
      source.pipe(request);
    });
    return { status: response.statusCode ?? 0, body: await text(response) };
  } catch (error) {
    if (error instanceof StartupError) throw error;
    const cause = describeError(error);
    throw new StartupError(
      /ECONNRESET|EPIPE|hang up|aborted/.test(cause)
        ? `The connection to ${url.origin} broke before a reply (${cause}). It is safe to send the file again`
        : `Cannot reach the service at ${url.origin} (${cause}). Start it, or pass --url`,
    );
  } finally {
    // A refusal may come before the file's end.
    source.destroy();
    request.destroy();
  }
}

async function openFile(path: string): Promise<{ file: FileHandle; size?: number }> {
  const file = await open(path).catch((error: unknown) => {
    throw cannotRead(path, error);
  });
  const stats = await file.stat();
  const size = stats.isFile() ? stats.size : undefined;
  if (!stats.isDirectory() && size !== 0) return { file, size };
  await file.close();
  throw cannotRead(path, size === 0 ? 'it is empty' : 'it is a directory');
}

const cannotRead = (path: string, error: unknown): Error =>
  new StartupError(
    `Cannot read ${path}: ${describeError(error).replace(/^E\w+: |, \w+ '.*'$/g, '')}`,
  );
