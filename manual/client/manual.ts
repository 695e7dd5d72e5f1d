import { setUpSearch } from './search.js';

setUpSearch(document.querySelector('form')!);

// On a narrow screen the contents stand above the page, so they start folded.
const wide = matchMedia('(width >= 56rem)');
const showContents = (): boolean => (document.querySelector('details')!.open = wide.matches);
wide.addEventListener('change', showContents);
showContents();
