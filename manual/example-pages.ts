// Writes a page for each example. Its scripts and styles go into files, since the site's
// Content-Security-Policy allows none inline.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { build, type Loader, type Plugin } from 'esbuild';
import type { Tokens } from 'marked';
import { importedBlock, isScript, runsInNode, type Example } from './examples.js';

const SCRIPT = /<script\b[^>]*>([^]*?)<\/script>/g;
const STYLE = /<style>([^]*?)<\/style>/g;
const PAGE_PARTS =
  /<!doctype[^>]*>|<\/?(html|head|body)\b[^>]*>|<(meta|link)\b[^>]*>|<title>.*<\/title>/gi;
const PACKAGE_IMPORT = /(?:from|import) ['"]((?:@[\w-]+\/)?\w[\w-]*)[^'"]*['"]/g;

const inline = (markup: string, pattern: RegExp): string[] =>
  Array.from(markup.matchAll(pattern), ([, code]) => code!).filter((code) => code.trim());

/** Returns the packages that an example imports, but that this project does not install. */
export function missingPackages(example: Example, blocks = example.blocks): string[] {
  return blocks.flatMap(({ text }) => {
    const names = Array.from(text.matchAll(PACKAGE_IMPORT), ([, name]) => name!);
    const imported = Array.from(
      text.matchAll(/from '(\.\/[^']+)'/g),
      ([, path]) => importedBlock(example, path!) ?? [],
    );
    return [
      ...names.filter(
        (name) => !/^(node|validated-elements)$/.test(name) && !existsSync(`node_modules/${name}`),
      ),
      ...missingPackages(
        example,
        imported.flat().filter((block) => block.text !== text),
      ),
    ];
  });
}

export const runsInBrowser = (example: Example): boolean =>
  !example.blocks.some(runsInNode) && missingPackages(example).length === 0;

interface Module {
  example: Example;
  text: string;
  lang?: string;
}

/** Serves the examples' code to esbuild as modules named `example:N`. */
class ExampleModules {
  readonly #modules: Module[] = [];
  readonly #names = new Map<Tokens.Code, string>();

  readonly plugin: Plugin = {
    name: 'examples',
    setup: (esbuild) => {
      const namespace = 'example';
      const options = { kind: 'import-statement', resolveDir: process.cwd() } as const;
      esbuild.onResolve({ filter: /^example:/ }, ({ path }) => ({ path, namespace }));
      esbuild.onResolve({ filter: /^[./]/, namespace }, ({ path, importer }) => {
        const { example } = this.#moduleAt(importer);
        const block = importedBlock(example, path);
        if (block) return { path: this.#nameOf(example, block), namespace };
        // A page without a bundler imports the kit by the path of a file.
        const entry = /\/dist\/(?:elements\/)?(.+)$|validated-elements/.exec(path);
        if (!entry) return undefined;
        const subpath = { 'model.js': '/model', 'imask.js': '/imask' }[entry[1] ?? ''] ?? '';
        return esbuild.resolve(`validated-elements${subpath}`, options);
      });
      esbuild.onLoad({ filter: /./, namespace }, ({ path }) => {
        const { text, lang = 'js' } = this.#moduleAt(path);
        return { contents: text, loader: lang as Loader, resolveDir: options.resolveDir };
      });
    },
  };

  /** Returns the name of a module that imports the kit, and then each of the example's scripts. */
  entryFor(example: Example): string {
    const scripts = example.blocks.filter(isScript);
    const names = [
      ...inline(example.markup, SCRIPT).map((text) => this.#add({ example, text })),
      ...scripts.map((block) => this.#nameOf(example, block)),
    ];
    const picksItsOwnParts = scripts.some(({ text }) => /\/(lean\/validated|register)/.test(text));
    const kit = picksItsOwnParts ? [] : ['validated-elements'];
    // The drop-in file and the autoloader fetch these by themselves.
    if (/\bimask=/.test(example.markup)) kit.push('validated-elements/imask');
    const imports = [...kit, ...names].map((name) => `import '${name}';`);
    return this.#add({ example, text: `${imports.join('')} document.body.dataset.ready = '';` });
  }

  #nameOf(example: Example, block: Tokens.Code): string {
    if (!this.#names.has(block)) this.#names.set(block, this.#add({ example, ...block }));
    return this.#names.get(block)!;
  }

  #add(module: Module): string {
    return `example:${this.#modules.push(module) - 1}`;
  }

  #moduleAt(name: string): Module {
    return this.#modules[Number(name.split(':')[1])]!;
  }
}

function documentOf({ id, markup }: Example): string {
  const lang = /<html[^>]* lang="([\w-]+)"/.exec(markup)?.[1] ?? 'en-US';
  const body = markup.replace(SCRIPT, '').replace(STYLE, '').replace(PAGE_PARTS, '');
  return `<!doctype html>
<html lang="${lang}">
<meta charset="utf-8">
<title>Example</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="../frame.css">
<link rel="stylesheet" href="${id}.css">
<script type="module" src="../frame.js"></script>
<script type="module" src="${id}.js"></script>
<body>
${body}`;
}

export async function writeExamplePages(
  examples: readonly Example[],
  folder: string,
): Promise<void> {
  const modules = new ExampleModules();
  mkdirSync(folder, { recursive: true });
  for (const example of examples) {
    const sheets = example.blocks.filter(({ lang }) => lang === 'css').map(({ text }) => text);
    writeFileSync(
      `${folder}/${example.id}.css`,
      [...inline(example.markup, STYLE), ...sheets].join('\n'),
    );
    writeFileSync(`${folder}/${example.id}.html`, documentOf(example));
  }
  await build({
    entryPoints: examples.map((example) => ({ in: modules.entryFor(example), out: example.id })),
    plugins: [modules.plugin],
    outdir: folder,
    chunkNames: 'chunks/[hash]',
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    jsx: 'automatic',
    // The project's own `paths` would lead to the source, not to the built package.
    tsconfigRaw: {
      compilerOptions: { experimentalDecorators: true, useDefineForClassFields: false },
    },
    logLevel: 'error',
  });
}
