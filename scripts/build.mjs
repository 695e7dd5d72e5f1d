// Writes dist/.
import { execFileSync } from 'node:child_process';
import { copyFileSync, rmSync } from 'node:fs';
import { build } from 'vite';
import { builtFiles } from './built-files.mjs';

const node = (...command) => execFileSync(process.execPath, command, { stdio: 'inherit' });

rmSync('dist', { recursive: true, force: true });
for (const mode of ['lib', 'drop-in', 'imask', 'classic']) await build({ mode });
const [{ output }] = await build({ mode: 'elements' });
await build({ mode: 'autoload', define: { BUILT_FILES: JSON.stringify(builtFiles(output)) } });
copyFileSync('components/styles/before-script.css', 'dist/styles.css');
node('node_modules/typescript/bin/tsc', '--project', 'tsconfig.build.json');
node('scripts/manifest/write.mjs');
