import assert from 'node:assert/strict';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { contentOf, orderPost, Server } from '../support/demo.mjs';

// format-1.db is a file that the demo wrote in that format, with one customer added through its API.
describe('the checkout, on a database of format 1', () => {
  const server = new Server();
  const path = join(server.folder, 'demo.db');
  let released;
  before(async () => {
    copyFileSync('test/node/format-1.db', path);
    released = await contentOf(path);
    await server.start();
  });
  after(() => server.stop());

  const post = (changes) =>
    fetch(`${server.origin}/api/checkouts`, { method: 'POST', body: orderPost(changes) });

  it('finds every row after the migration, and after another start', async () => {
    await server.kill();
    await server.start();
    assert.deepEqual([released.format, Object.values(released.tables).flat().length], [1, 14]);
    assert.deepEqual(await contentOf(path), {
      format: 3,
      tables: {
        ...released.tables,
        checkouts: [],
        checkout_lines: [],
        idempotency_keys: [],
        settings: [],
      },
    });
    assert.equal((await server.get('/api/customers')).at(-1).name, 'Zoë’s Tools');
  });

  it('judges with the page’s model, and stores nothing that it refuses', async () => {
    const attachment = new File(['x'], 'run.exe');
    const response = await post({ buyer: 'company', country: 'AQ', expiry: '2020-01', attachment });
    const pointers = (await response.json()).errors.map(({ pointer }) => pointer);
    assert.deepEqual(pointers.sort(), ['#/attachment', '#/company/name', '#/country', '#/expiry']);
    assert.equal((await server.send('POST', '/api/checkouts', {})).status, 400);
    assert.deepEqual(await server.get('/api/checkouts'), []);
  });

  it('adds up exactly, and keeps a file but no card number or hidden company', async () => {
    const attachment = new File(['%PDF'], 'Zoë’s (1).pdf');
    const { id, total, company } = await (
      await post({ attachment, 'company.name': 'Stale' })
    ).json();
    assert.deepEqual([total, company], ['0.30', null]);
    assert.doesNotMatch(JSON.stringify(await contentOf(path)), /41111/);
    const { headers } = await fetch(`${server.origin}/api/checkouts/${id}/file`);
    assert.equal(
      headers.get('content-disposition'),
      "attachment; filename*=UTF-8''Zo%C3%AB%E2%80%99s%20%281%29.pdf",
    );
  });
});
