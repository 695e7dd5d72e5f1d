// The types that the main entry adds to those in standard.ts. An app's own type of the same name
// wins over these. Each line also gives the package an entry, such as `types/month.js`.
export { month } from './month.js';
export { percent } from './percent.js';
