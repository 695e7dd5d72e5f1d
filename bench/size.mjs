import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../scripts/chromium.mjs';
import { SIGN_IN, StaticSite } from '../test/support/static-site.mjs';
import { bundle, round } from './tools.mjs';

const IMPORTS = {
  bare: ['./subjects/bare.js'],
  'ours, lean': ['validated-elements/lean/validated-input.js'],
  'ours, lean masked': ['validated-elements/lean/masked-input.js'],
  ours: ['validated-elements/validated-input.js'],
  'ours, masked': ['validated-elements/masked-input.js'],
  'web-awesome': ['./subjects/web-awesome.js'],
  vaadin: ['./subjects/vaadin.js'],
  material: ['./subjects/material.js'],
  lion: ['./subjects/lion.js'],
  'ours, lean sign-in form': [
    'validated-elements/lean/validated-input.js',
    'validated-elements/lean/validated-form.js',
  ],
  'ours, a React field': ['validated-elements/react/validated-input.js'],
};

const MODELS = {
  'ours, lean model': "export { model, text } from 'validated-elements/lean/model.js';",
  valibot: "export { object, string, safeParse } from 'valibot';",
  'zod/mini': "export { object, string } from 'zod/mini';",
};

/** Adds up what a browser fetches for the sign-in form, with each file gzipped by itself. */
async function autoloaded() {
  const site = new StaticSite();
  await site.start();
  const browser = await puppeteer.launch(await chromiumOptions());
  try {
    const page = await browser.newPage();
    const url = `${site.dist}autoload.js`;
    await site.open(page, `<!doctype html><script type="module" src="${url}"></script>${SIGN_IN}`);
    await page.evaluate(`import('${url}').then(({ discover }) => discover())`);
    const bytes = [...site.served.values()].reduce((sum, each) => sum + each);
    return { 'gzipped kB': round(bytes / 1000), requests: site.served.size };
  } finally {
    await browser.close();
    site.stop();
  }
}

const weigh = (code) => ({ 'gzipped kB': round(gzipSync(code, { level: 9 }).length / 1000) });

export default async function size() {
  const rows = {};
  for (const [name, imports] of Object.entries(IMPORTS)) {
    rows[name] = weigh(await bundle(imports.map((each) => `import '${each}';`).join('')));
  }
  for (const [name, code] of Object.entries(MODELS)) rows[name] = weigh(await bundle(code));
  return {
    ...rows,
    'ours, autoloaded sign-in form': await autoloaded(),
    'ours, drop-in': weigh(readFileSync(new URL('../dist/validated-elements.js', import.meta.url))),
  };
}
