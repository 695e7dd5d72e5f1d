// Fetches the file beside the drop-in module when a page uses the `imask` attribute.
import { EntryFetcher } from '../../src/autoload/entry-fetcher.js';

const { url } = import.meta;

new EntryFetcher((entry) =>
  entry === 'imask' ? import(/* @vite-ignore */ new URL('imask.js', url).href) : undefined,
);
