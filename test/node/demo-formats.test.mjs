import assert from 'node:assert/strict';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { contentOf, orderPost, Server } from '../support/demo.mjs';

const ADDED = { checkouts: [], checkout_lines: [], idempotency_keys: [], settings: [] };

// Each file was written by the release that had its format, and has rows in every table.
for (const [format, rows, files] of [
  [1, 14, []],
  [2, 21, ['%PDF order']],
]) {
  describe(`a demo database of format ${format}`, () => {
    const server = new Server();
    const path = join(server.folder, 'demo.db');
    let released;
    before(async () => {
      copyFileSync(`test/node/format-${format}.db`, path);
      released = await contentOf(path);
      await server.start();
    });
    after(() => server.stop());

    it('has every row after the migration, and after another start', async () => {
      const tables = Object.values(released.tables);
      assert.deepEqual([released.format, tables.flat().length], [format, rows]);
      assert.ok(tables.every(({ length }) => length > 0));
      const migrated = { format: 3, tables: { ...ADDED, ...released.tables } };
      assert.deepEqual(await contentOf(path), migrated);
      await server.kill();
      await server.start();
      assert.deepEqual(await contentOf(path), migrated);
    });

    it('serves its records and files', async () => {
      for (const name of ['customers', 'meetings', 'payments', 'states']) {
        assert.equal((await server.get(`/api/${name}`)).length, released.tables[name].length);
      }
      const served = [];
      for (const { id } of await server.get('/api/checkouts')) {
        served.push(await (await fetch(`${server.origin}/api/checkouts/${id}/file`)).text());
      }
      assert.deepEqual(served, files);
    });

    it('stores one new order for one key', async () => {
      const init = { method: 'POST', headers: { 'idempotency-key': '"a"' }, body: orderPost() };
      const post = async () => (await fetch(`${server.origin}/api/checkouts`, init)).status;
      assert.deepEqual([await post(), await post()], [201, 201]);
      assert.equal((await server.get('/api/checkouts')).length, files.length + 1);
    });
  });
}
