// Turns a page's Markdown into HTML.
import { posix } from 'node:path';
import Slugger from 'github-slugger';
import hljs from 'highlight.js';
import { Marked, Renderer, type Token, type Tokens } from 'marked';
import type { Example } from './examples.js';
import type { Page } from './pages.js';

/** A heading and the text below it. */
export interface Section {
  id: string;
  depth: number;
  heading: string;
  text: string;
}

export interface RenderedPage {
  html: string;
  sections: Section[];
}

export const escapeHtml = (text: string): string =>
  text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);

const withoutMarks = (markdown: string): string =>
  markdown
    .replace(/\]\([^)]*\)|```\w*|[`[*]|\|[-| ]+\|/g, '')
    .replace(/[|\s]+/g, ' ')
    .trim();

/** Returns the address on the site, or undefined for a file of the project that is not served. */
function addressOf(href: string, from: Page, pages: readonly Page[]): string | undefined {
  if (/^(\w+:|#)/.test(href)) return href;
  const [path, anchor] = href.split('#');
  const file = posix.join(posix.dirname(from.file), path!);
  if (/\.(png|svg)$/.test(file)) return `/${file}`;
  const url = pages.find((page) => page.file === file)?.url;
  return url && anchor ? `${url}#${anchor}` : url;
}

function renderCode({ text, lang = '' }: Tokens.Code): string {
  const language = { svelte: 'html', vue: 'html' }[lang] ?? lang;
  const html = hljs.getLanguage(language)
    ? hljs.highlight(text, { language }).value
    : escapeHtml(text);
  return `<pre tabindex="0"><code>${html}</code></pre>`;
}

const renderFrame = ({ id, heading }: Example): string =>
  `<figure class="example"><figcaption>Try it</figcaption>
  <iframe src="/docs/examples/${id}.html" title="${escapeHtml(`Example ${id.split('-').at(-1)}: ${withoutMarks(heading)}`)}" loading="lazy"></iframe></figure>`;

/** Headings get the anchors that they have on GitHub, so one link serves both. */
export function renderPage(
  page: Page,
  pages: readonly Page[],
  live: readonly Example[],
): RenderedPage {
  const slugger = new Slugger();
  const sections: Section[] = [];
  const marked = new Marked({
    renderer: {
      code: renderCode,
      html: ({ text }) => escapeHtml(text),
      heading({ tokens, depth }) {
        return `<h${depth} id="${sections.at(-1)!.id}">${this.parser.parseInline(tokens)}</h${depth}>`;
      },
      link({ href, tokens }) {
        const [address, label] = [addressOf(href, page, pages), this.parser.parseInline(tokens)];
        return address ? `<a href="${escapeHtml(address)}">${label}</a>` : label;
      },
      image: ({ href, text }) =>
        `<img src="${addressOf(href, page, pages)}" alt="${escapeHtml(text)}">`,
      table(token) {
        return `<div class="table" tabindex="0">${Renderer.prototype.table.call(this, token)}</div>`;
      },
    },
  });
  function render(token: Token): string {
    if (token.type === 'heading') {
      const { text, depth } = token as Tokens.Heading;
      const heading = withoutMarks(text);
      sections.push({ id: slugger.slug(heading), depth, heading, text: '' });
    } else {
      sections.at(-1)!.text += ` ${withoutMarks(token.raw)}`;
    }
    const example = live.find(({ blocks }) => blocks.at(-1) === token);
    return marked.parser([token]) + (example ? renderFrame(example) : '');
  }
  return { html: page.tokens.map(render).join(''), sections };
}
