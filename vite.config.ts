import { existsSync, readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig, type BuildEnvironmentOptions, type Plugin } from 'vite';
import { bar } from './demo/bar.ts';

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

/** Minifiers leave template literals alone, so the white space in style sheets goes here. */
const compactStyles: Plugin = {
  name: 'compact-styles',
  apply: 'build',
  transform: (code, id) => (id.includes('/components/')
    ? code.replace(/\bcss`[^`]*`/g, (sheet) => sheet.replace(/\s+/g, ' ').replace(/ ?([{};,]) ?/g, '$1').replaceAll(': ', ':').replaceAll(';}', '}'))
    : null),
};

const LANGUAGES = readdirSync(path('src/messages/locales')).map((file) => file.replace('.ts', ''));
const LOCALE_ENTRY = 'virtual:locale/';

/** A language's file is data only, so that the drop-in can fetch it. Its entry in the package also registers it. */
const localeEntries: Plugin = {
  name: 'locale-entries',
  resolveId: (id) => (id.includes(LOCALE_ENTRY) ? `\0${id.slice(id.indexOf(LOCALE_ENTRY))}` : null),
  load(id) {
    const tag = id.split(LOCALE_ENTRY)[1];
    return tag && `
      import catalog from ${JSON.stringify(path(`src/messages/locales/${tag}.ts`))};
      import { addCatalog } from ${JSON.stringify(path('src/messages/catalogs.ts'))};
      addCatalog('${tag}', catalog);`;
  },
};

/** The package's entries, for bundlers: readable, with lit and imask left as imports. */
const entries: BuildEnvironmentOptions = {
  outDir: 'dist/lib',
  minify: false,
  lib: {
    formats: ['es'],
    entry: {
      index: 'components/index.ts',
      behaviors: 'src/behaviors/index.ts',
      'validated-input': 'components/validated-input.ts',
      'masked-input': 'components/masked-input.ts',
      'validated-field': 'components/validated-field.ts',
      'validated-form': 'components/validated-form.ts',
      'validation-summary': 'components/validation-summary.ts',
      'model-form': 'components/model-form.ts',
      model: 'src/model/index.ts',
      ...Object.fromEntries(LANGUAGES.map((tag) => [`locales/${tag}`, LOCALE_ENTRY + tag])),
      aspnet: 'src/behaviors/aspnet/index.ts',
    },
  },
  rolldownOptions: { external: [/^lit/, /^imask/], output: { chunkFileNames: 'chunks/[name]-[hash].js' } },
};

/** The little that the browser build of Lit touches as it loads, so that importing the drop-in on a server is harmless. */
const WITHOUT_DOM = 'const { HTMLElement = class {}, customElements = { get() {}, define() {} }, document = { createTreeWalker() {} } } = globalThis;';

/** One file for a script tag, with everything in it. */
const dropIn: BuildEnvironmentOptions = {
  emptyOutDir: false,
  lib: { formats: ['es'], entry: { 'validated-elements': 'components/index.ts' } },
  rolldownOptions: { output: { minify: true, chunkFileNames: 'locales/[name].js', intro: ({ isEntry }) => (isEntry ? WITHOUT_DOM : '') } },
};

/** The demo's pages, for its server. */
const site: BuildEnvironmentOptions = {
  outDir: 'build/site',
  rolldownOptions: { input: ['index.html', ...readdirSync(path('demo')).map((folder) => `demo/${folder}/index.html`).filter(existsSync)] },
};

const siteBar: Plugin = {
  name: 'site-bar',
  transformIndexHtml: (page, { path: address }) => page.replace('<!--bar-->', bar(address.replace('index.html', ''))),
};

export default defineConfig(({ mode }) => ({
  plugins: [compactStyles, localeEntries, siteBar],
  resolve: { alias: { 'validated-elements/model': path('src/model/index.ts'), 'validated-elements': path('components/index.ts') } },
  logLevel: 'warn',
  build: { target: 'es2022', ...({ 'drop-in': dropIn, site }[mode] ?? entries) },
}));
