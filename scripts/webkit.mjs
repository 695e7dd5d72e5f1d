// A launcher for WebKitGTK. The stock WebDriver launcher cannot hold a modifier key.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as pause } from 'node:timers/promises';
import { onPath } from './chromium.mjs';

const KEYS = {
  Backspace: '\ue003',
  Tab: '\ue004',
  Enter: '\ue006',
  Shift: '\ue008',
  Control: '\ue009',
  Alt: '\ue00a',
  Escape: '\ue00c',
  End: '\ue010',
  Home: '\ue011',
  ArrowLeft: '\ue012',
  ArrowUp: '\ue013',
  ArrowRight: '\ue014',
  ArrowDown: '\ue015',
  Delete: '\ue017',
};

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

export function webkitLauncher() {
  if (!onPath('WebKitWebDriver') || !onPath('xvfb-run')) {
    throw new Error('WebKit needs WebKitWebDriver and xvfb-run (Debian: webkit2gtk-driver, xvfb).');
  }
  const active = new Set();
  let driver, address;

  async function post(path, body, method = 'POST') {
    const { value } = await (
      await fetch(address + path, { method, body: body && JSON.stringify(body) })
    ).json();
    if (value?.error) throw new Error(`WebKit: ${value.error} ${value.message}`);
    return value;
  }

  async function start() {
    const port = await freePort();
    driver = spawn(
      'xvfb-run',
      ['-a', '-s', '-screen 0 1280x1024x24', 'WebKitWebDriver', `--port=${port}`],
      { detached: true, stdio: 'ignore' },
    );
    address = `http://127.0.0.1:${port}`;
    for (
      let tries = 0;
      tries < 200 && !(await post('/status', undefined, 'GET').catch(() => false));
      tries++
    ) {
      await pause(100);
    }
    const { sessionId } = await post('/session', { capabilities: {} });
    address += `/session/${sessionId}`;
  }

  const act = (type, actions) => post('/actions', { actions: [{ type, id: type, actions }] });
  const key = (type, name) => ({ type, value: KEYS[name] ?? name });
  const stroke = (name) => [key('keyDown', name), key('keyUp', name)];
  const page = {
    keyboard: {
      type: (text) => act('key', [...text].flatMap(stroke)),
      press: (name) => act('key', stroke(name)),
      down: (name) => act('key', [key('keyDown', name)]),
      up: (name) => act('key', [key('keyUp', name)]),
    },
    mouse: {
      move: (x, y) => act('pointer', [{ type: 'pointerMove', x, y }]),
      down: () => act('pointer', [{ type: 'pointerDown', button: 0 }]),
      up: () => act('pointer', [{ type: 'pointerUp', button: 0 }]),
    },
  };

  return {
    name: 'WebKit',
    type: 'puppeteer',
    getPage: () => page,
    isActive: (id) => active.has(id),
    getBrowserUrl: () => post('/url', undefined, 'GET'),
    async startSession(id, url) {
      if (!driver) await start();
      active.add(id);
      await post('/url', { url });
    },
    async stopSession(id) {
      await post('/url', { url: 'about:blank' });
      active.delete(id);
      return {};
    },
    async stop() {
      if (!driver) return;
      await post('', undefined, 'DELETE').catch(() => undefined);
      process.kill(-driver.pid);
    },
  };
}
