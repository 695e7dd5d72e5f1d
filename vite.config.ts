import { fileURLToPath } from 'node:url';
import { defineConfig, type BuildEnvironmentOptions, type Plugin } from 'vite';

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

/** Minifiers leave template literals alone, so the white space in style sheets goes here. */
const compactStyles: Plugin = {
  name: 'compact-styles',
  apply: 'build',
  transform: (code, id) => (id.includes('/components/')
    ? code.replace(/\bcss`[^`]*`/g, (sheet) => sheet.replace(/\s+/g, ' ').replace(/ ?([{};,]) ?/g, '$1').replaceAll(': ', ':').replaceAll(';}', '}'))
    : null),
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
      aspnet: 'src/behaviors/aspnet/index.ts',
    },
  },
  rolldownOptions: { external: [/^lit/, /^imask/], output: { chunkFileNames: 'chunks/[name]-[hash].js' } },
};

/** One file for a script tag, with everything in it. */
const dropIn: BuildEnvironmentOptions = {
  emptyOutDir: false,
  lib: { formats: ['es'], entry: { 'validated-elements': 'components/index.ts' } },
  rolldownOptions: { output: { minify: true } },
};

export default defineConfig(({ mode }) => ({
  plugins: [compactStyles],
  resolve: { alias: { 'validated-elements': path('components/index.ts') } },
  server: { host: '127.0.0.1', port: Number(process.env.PORT ?? 5173) },
  build: { target: 'es2022', ...(mode === 'drop-in' ? dropIn : entries) },
}));
