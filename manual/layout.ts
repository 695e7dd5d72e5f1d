// The frame around each page: the site's header, the search, the navigation and the next page.
import { bar } from '../demo/bar.js';
import type { NavigationGroup, Page } from './pages.js';
import { escapeHtml, type RenderedPage, type Section } from './render.js';

const link = (href: string, label: string, more = ''): string =>
  `<a href="${href}"${more}>${escapeHtml(label)}</a>`;

function contentsOf(sections: readonly Section[]): string {
  const main = sections.filter(({ depth }) => depth === 2);
  const items = main.map(({ id, heading }) => `<li>${link(`#${id}`, heading)}</li>`);
  return items.length > 0 ? `<ul>${items.join('')}</ul>` : '';
}

function navigation(
  groups: readonly NavigationGroup[],
  current: Page,
  sections: readonly Section[],
): string {
  const item = ({ label, page }: NavigationGroup['links'][number]): string =>
    page === current
      ? `<li>${link(page.url, label, ' aria-current="page"')}${contentsOf(sections)}</li>`
      : `<li>${link(page.url, label)}</li>`;
  return groups
    .map(({ title, links }) => `<p>${escapeHtml(title)}</p><ul>${links.map(item).join('')}</ul>`)
    .join('');
}

export function layout(
  page: Page,
  { html, sections }: RenderedPage,
  groups: readonly NavigationGroup[],
): string {
  const order = groups.flatMap(({ links }) => links);
  const next = order[order.findIndex((each) => each.page === page) + 1];
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(page.title)} · Manual</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="/demo/site.css">
<link rel="stylesheet" href="/docs/manual.css">
<script type="module" src="/docs/manual.js"></script>
<a class="skip" href="#content">Skip to the content</a>
${bar('/docs/')}
<div class="manual">
  <div class="side">
    <form role="search">
      <label for="search">Search the manual</label>
      <input id="search" type="search" autocomplete="off">
      <p role="status"></p>
      <ol></ol>
    </form>
    <nav aria-label="Manual">
      <details open><summary>Contents</summary>${navigation(groups, page, sections)}</details>
    </nav>
  </div>
  <main id="content">
    ${html}
    ${next ? `<p class="next">Next: ${link(next.page.url, next.label)}</p>` : ''}
  </main>
</div>
</html>
`;
}
