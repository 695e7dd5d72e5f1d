// Writes the manifest and the files for editors and frameworks into dist/. With --docs, the script
// writes docs/reference.md and api-report.txt instead.
import { writeFileSync } from 'node:fs';
import { apiReport } from './api-report.mjs';
import { manifest } from './elements.mjs';
import { reference } from './reference.mjs';
import { htmlData, jsx, vue, webTypes } from './tooling.mjs';

const json = (value) => `${JSON.stringify(value, null, 2)}\n`;

const files = process.argv.includes('--docs')
  ? { 'docs/reference.md': reference, 'api-report.txt': apiReport }
  : {
      'dist/custom-elements.json': json(manifest),
      'dist/html-data.json': json(htmlData),
      'dist/web-types.json': json(webTypes),
      'dist/jsx.d.ts': jsx,
      'dist/vue.d.ts': vue,
      'dist/empty.js': 'export {};\n',
    };

for (const [path, text] of Object.entries(files)) writeFileSync(path, text);
