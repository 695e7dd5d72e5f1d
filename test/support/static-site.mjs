// Serves a page under a strict Content-Security-Policy, and dist/ from another origin, as a CDN does.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';

const CDN_PATH = '/npm/kit@1/';

async function listen(handle) {
  const server = createServer(handle).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { server, origin: `http://127.0.0.1:${server.address().port}` };
}

export class StaticSite {
  /** The gzipped size of each file that has been served since the last `open()`. */
  served = new Map();
  /** Awaited before each file is served. If it gives false, the file is not found. */
  beforeServing = () => true;
  #html = '';
  #servers = [];

  async start() {
    const cdn = await listen((request, response) => this.#serveFile(request, response));
    const headers = {
      'content-type': 'text/html; charset=utf-8',
      'content-security-policy': `default-src 'self' ${cdn.origin}`,
    };
    const site = await listen((_, response) => response.writeHead(200, headers).end(this.#html));
    this.#servers = [cdn.server, site.server];
    this.dist = cdn.origin + CDN_PATH;
    this.origin = site.origin;
  }

  stop() {
    for (const server of this.#servers) server.close().closeAllConnections();
  }

  async open(page, html) {
    this.#html = html;
    this.served.clear();
    await page.goto(this.origin);
  }

  async #serveFile({ url }, response) {
    const name = new URL(url, this.dist).pathname.slice(CDN_PATH.length);
    const code =
      (await this.beforeServing(name)) && (await readFile(`dist/${name}`).catch(() => ''));
    if (code) this.served.set(name, gzipSync(code, { level: 9 }).length);
    const headers = {
      'content-type': 'text/javascript',
      'access-control-allow-origin': '*',
      'cache-control': 'no-store',
    };
    response.writeHead(code ? 200 : 404, headers).end(code || '');
  }
}

export const SIGN_IN = `<validated-form><form>
  <validated-input name="user" label="User" required></validated-input>
  <validated-input name="password" label="Password" type="password" required></validated-input>
  <button>Sign in</button></form></validated-form>`;
