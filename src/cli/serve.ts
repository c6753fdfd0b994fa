// `pdp15-panel serve`: the built page, on the loopback address only.
import { readFileSync, readdirSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { InputError } from '../isa/input-error';

export const DEFAULT_PORT = 1515;
const HOST = '127.0.0.1';

const TYPES: Partial<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.md': 'text/plain; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
  '.webmanifest': 'application/manifest+json',
};

/** The site is small. Holding all of it by name means that no request is ever turned into a path. */
function readSite(folder: string): Map<string, Buffer> {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  const files = names.filter((name) => statSync(join(folder, name)).isFile());
  return new Map(files.map((name) => [`/${name.replaceAll('\\', '/')}`, readFileSync(join(folder, name))]));
}

/** Gives the URL, once it is listening. */
export function serve(folder: string, port: number): Promise<string> {
  const site = readSite(folder);
  const server = createServer((request, response) => {
    const path = (request.url ?? '/').split('?')[0].replace(/^\/$/, '/index.html');
    const body = site.get(path);
    if (request.method !== 'GET' && request.method !== 'HEAD') response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    else if (!body) response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found\n');
    else {
      const type = TYPES[extname(path)] ?? 'application/octet-stream';
      // An asset's name holds a hash of its contents.
      const keeping = path.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache';
      response.writeHead(200, { 'Content-Type': type, 'Cache-Control': keeping }).end(body);
    }
  });
  return new Promise((resolve, reject) => {
    server.on('error', ({ code, message }: NodeJS.ErrnoException) => {
      const cause = code === 'EADDRINUSE' ? 'it is in use' : message;
      reject(new InputError(`cannot listen on port ${port}: ${cause}. Try --port 0, which picks a free one.`));
    });
    server.listen(port, HOST, () => resolve(`http://${HOST}:${(server.address() as AddressInfo).port}/`));
  });
}
