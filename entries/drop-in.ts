// The source of dist/validated-elements.js: the main entry point, which also fetches imask.
import './setup/fetch-imask.js';

export * from './index.js';
