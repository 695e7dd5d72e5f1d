// npm run bench [-- part[:subject,…] …]. A whole run also draws docs/performance.svg.
import { cpus } from 'node:os';
import { writeChart } from './chart.mjs';

const PARTS = [
  'size',
  'shares',
  'mount',
  'keystroke',
  'rows',
  'lookup',
  'models',
  'growth',
  'row-growth',
  'large-schemas',
  'leaks',
  'wrong-values',
];

const results = {};
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const argument of process.argv.length > 2 ? process.argv.slice(2) : PARTS) {
  const [part, subjects] = argument.split(':');
  if (!PARTS.includes(part)) throw new Error(`The parts are ${PARTS.join(', ')}.`);
  console.log(`\n${part}`);
  console.table(
    (results[part] = await (await import(`./${part}.mjs`)).default(subjects?.split(','))),
  );
}
if (process.argv.length === 2) writeChart(results);
