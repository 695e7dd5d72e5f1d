// Writes the manual's site to build/site/docs/. It needs the library build in dist/lib/.
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import type { SearchDocument } from './client/search.js';
import { runsInBrowser, writeExamplePages } from './example-pages.js';
import { examplesOf } from './examples.js';
import { layout } from './layout.js';
import { navigationOf, readPages } from './pages.js';
import { renderPage } from './render.js';

const FOLDER = 'build/site/docs';

const pages = readPages();
const groups = navigationOf(pages);
const examples = pages.flatMap(examplesOf).filter(runsInBrowser);
const live = examples.filter(({ isLive }) => isLive);
const documents: SearchDocument[] = [];

rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER, { recursive: true });
cpSync('docs', FOLDER, { recursive: true, filter: (path) => !path.endsWith('.md') });
for (const page of pages) {
  const rendered = renderPage(page, pages, live);
  writeFileSync(`${FOLDER}/${page.name}.html`, layout(page, rendered, groups));
  for (const { id, heading, text } of rendered.sections) {
    documents.push({ id: `${page.url}#${id}`, page: page.title, heading, text });
  }
}
writeFileSync(`${FOLDER}/search.json`, JSON.stringify(documents));
await writeExamplePages(examples, `${FOLDER}/examples`);
await build({
  entryPoints: ['manual.ts', 'manual.css', 'frame.ts', 'frame.css'].map(
    (file) => `manual/client/${file}`,
  ),
  outdir: FOLDER,
  bundle: true,
  minify: true,
  format: 'esm',
});
