import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig, type BuildEnvironmentOptions, type Plugin } from 'vite';
import { CHUNK_GROUPS } from './scripts/chunk-groups.ts';
import { bar } from './demo/bar.ts';
import {
  AUTOLOAD_ENTRIES,
  REGISTERING_ENTRIES,
  registeringEntries,
} from './scripts/registering-entries.ts';

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

const compact = (sheet: string): string =>
  sheet
    .replace(/\/\*.*?\*\//g, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?([{};,]) ?/g, '$1')
    .replaceAll(': ', ':')
    .replaceAll(';}', '}');

/** Minifiers leave template literals alone, so the white space in style sheets goes here. */
const compactStyles: Plugin = {
  name: 'compact-styles',
  apply: 'build',
  transform: (code, id) =>
    id.includes('/styles/') ? code.replace(/\bcss`[^`]*`/g, compact) : null,
};

const { exports } = JSON.parse(readFileSync(path('package.json'), 'utf8')) as {
  exports: Record<string, { default?: string }>;
};

/** The source of each entry that package.json names, such as `entries/validated-input`. */
const SOURCES = Object.entries(exports).flatMap(([name, target]) => {
  const source = /^\.\/dist\/lib\/([^*]+)\.js$/.exec(target.default ?? '')?.[1];
  return source ? [{ name: name.replace(/^\.\/?|\.js$/g, '') || 'index', source }] : [];
});

const WILDCARD_ENTRIES = { ...REGISTERING_ENTRIES, 'types/phone': 'entries/types/phone.ts' };

/** A build's entries, each under its public name or under the path of its source. */
const entriesBy = (key: 'name' | 'source', sources = SOURCES): Record<string, string> =>
  Object.fromEntries([
    ...sources.map((entry) => [entry[key], `${entry.source}.ts`] as const),
    ...Object.entries(WILDCARD_ENTRIES).map(
      ([name, file]) => [key === 'name' ? name : `entries/${name}`, file] as const,
    ),
  ]);

/** A page with no build step has no use for the React components or the setup for tests. */
const FOR_PAGES = SOURCES.filter(({ name }) => !/^(react|testing)/.test(name));

/** For bundlers: a readable file for each module, with its dependencies left as imports. */
const lib: BuildEnvironmentOptions = {
  outDir: 'dist/lib',
  minify: false,
  lib: { formats: ['es'], entry: entriesBy('source') },
  rolldownOptions: {
    external: [/^@?lit/, /^imask/, /^libphonenumber-js/, /^react(-dom)?$/],
    optimization: { inlineConst: false },
    // Each module stays a file, and so keeps its 'use client'.
    onLog(level, log, report) {
      if (log.code !== 'MODULE_LEVEL_DIRECTIVE') report(level, log);
    },
    output: { preserveModules: true },
  },
};

/** For pages with no build step: a file for each entry, sharing chunks. */
const elements: BuildEnvironmentOptions = {
  outDir: 'dist/elements',
  license: { fileName: 'bundled-licenses.md' },
  lib: { formats: ['es'], entry: { ...entriesBy('name', FOR_PAGES), ...AUTOLOAD_ENTRIES } },
  rolldownOptions: {
    output: {
      minify: true,
      chunkFileNames: 'chunks/[name]-[hash].js',
      codeSplitting: { groups: CHUNK_GROUPS },
    },
  },
};

/** For `file://`, where modules do not load. It cannot fetch languages, so it holds them all. */
const classic: BuildEnvironmentOptions = {
  emptyOutDir: false,
  lib: {
    formats: ['iife'],
    name: 'ValidatedElements',
    entry: 'entries/index.ts',
    fileName: () => 'validated-elements.classic.js',
  },
};

/** What Lit touches as it loads, so that importing the drop-in on a server is harmless. */
const WITHOUT_DOM =
  'const { HTMLElement = class {}, customElements = { get() {}, define() {} }, document = { createTreeWalker() {} } } = globalThis;';

/** One file for a script tag, with everything in it. */
const dropIn: BuildEnvironmentOptions = {
  emptyOutDir: false,
  license: { fileName: 'bundled-licenses.md' },
  lib: { formats: ['es'], entry: { 'validated-elements': 'entries/drop-in.ts' } },
  rolldownOptions: {
    output: {
      minify: true,
      chunkFileNames: 'locales/[name].js',
      intro: ({ isEntry }) => (isEntry ? WITHOUT_DOM : ''),
    },
  },
};

/** One file in dist/ that imports no other. */
const singleModule = (name: string): BuildEnvironmentOptions => ({
  emptyOutDir: false,
  lib: { formats: ['es'], entry: { [name]: `entries/${name}.ts` } },
  rolldownOptions: { output: { minify: true } },
});

/** The demo's pages, for its server. */
const site: BuildEnvironmentOptions = {
  outDir: 'build/site',
  rolldownOptions: {
    input: [
      'index.html',
      ...readdirSync(path('demo'))
        .map((folder) => `demo/${folder}/index.html`)
        .filter(existsSync),
    ],
  },
};

const siteBar: Plugin = {
  name: 'site-bar',
  transformIndexHtml: (page, { path: address }) =>
    page.replace('<!--bar-->', bar(address.replace('index.html', ''))),
};

const BUILDS: Record<string, BuildEnvironmentOptions> = {
  'drop-in': dropIn,
  autoload: singleModule('autoload'),
  imask: { ...singleModule('imask'), license: { fileName: 'imask-licenses.md' } },
  elements,
  classic,
  site,
};

export default defineConfig(({ mode }) => ({
  plugins: [compactStyles, registeringEntries, siteBar],
  resolve: {
    alias: {
      'validated-elements/model': path('entries/model.ts'),
      'validated-elements/types/phone.js': path('entries/types/phone.ts'),
      'validated-elements': path('entries/index.ts'),
    },
  },
  logLevel: 'warn',
  // The drop-in and the demo hold the whole kit on purpose. The size tests watch every file.
  build: { target: 'es2022', chunkSizeWarningLimit: 1000, ...(BUILDS[mode] ?? lib) },
}));
