// The types beyond those in standard.ts. If an app has its own type of such a name, that one wins.
// Each line also gives the package an entry, such as `types/month.js`.
export { month } from './month.js';
export { percent } from './percent.js';
