import MiniSearch from 'minisearch';

/** One section of a page. Its `id` is its address. */
export interface SearchDocument {
  id: string;
  page: string;
  heading: string;
  text: string;
}

const MOST_RESULTS = 8;
const EXCERPT_LENGTH = 110;

async function loadIndex(): Promise<MiniSearch<SearchDocument>> {
  const index = new MiniSearch<SearchDocument>({
    fields: ['page', 'heading', 'text'],
    storeFields: ['page', 'heading', 'text'],
    tokenize: (text) => text.match(/[\p{L}\d]+/gu) ?? [],
    searchOptions: {
      prefix: true,
      fuzzy: 0.15,
      combineWith: 'AND',
      boost: { heading: 4, page: 2 },
    },
  });
  index.addAll((await (await fetch('/docs/search.json')).json()) as SearchDocument[]);
  return index;
}

function renderResult({ id, page, heading, text }: SearchDocument, term: string): HTMLLIElement {
  const item = document.createElement('li');
  const link = Object.assign(document.createElement('a'), { href: id });
  const excerpt = document.createElement('small');
  const found = text.toLowerCase().indexOf(term);
  const start = text.lastIndexOf(' ', Math.max(found - 30, 0)) + 1;
  link.textContent = page === heading ? page : `${page}: ${heading}`;
  excerpt.textContent = `${start > 1 ? '…' : ''}${text.slice(start, start + EXCERPT_LENGTH)}…`;
  item.append(link, excerpt);
  return item;
}

/** Lists the matching sections as the user types. Enter opens the first. */
export function setUpSearch(form: HTMLFormElement): void {
  const input = form.querySelector('input')!;
  const status = form.querySelector('[role=status]')!;
  const list = form.querySelector('ol')!;
  let index: Promise<MiniSearch<SearchDocument>> | undefined;

  async function search(): Promise<void> {
    try {
      index ??= loadIndex();
      const results = (await index).search(input.value).slice(0, MOST_RESULTS);
      list.replaceChildren(
        ...results.map((each) => renderResult(each as unknown as SearchDocument, each.terms[0]!)),
      );
      const count = results.length > 0 ? `Results: ${results.length}` : 'Nothing was found.';
      status.textContent = input.value.trim() && count;
    } catch {
      index = undefined;
      status.textContent = 'The search could not be loaded.';
    }
  }

  input.addEventListener('input', () => void search());
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    void search().then(() => list.querySelector('a')?.click());
  });
}
