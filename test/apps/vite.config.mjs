import { readdirSync } from 'node:fs';
import tailwind from '@tailwindcss/vite';

export default {
  plugins: [tailwind()],
  logLevel: 'error',
  resolve: { alias: { vue: 'vue/dist/vue.esm-bundler.js' } },
  build: { rolldownOptions: { input: readdirSync('.').filter((file) => file.endsWith('.html')) } },
};
