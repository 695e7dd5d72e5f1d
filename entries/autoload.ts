// The source of dist/autoload.js.
import { Autoloader, type BuiltFiles } from '../src/autoload/autoloader.js';

/** The build puts the list of the files in dist/elements/ here. */
declare const BUILT_FILES: BuiltFiles;

function start(): Autoloader {
  const ownUrl = new URL(import.meta.url);
  const script = [...document.scripts].find(({ src }) => src === ownUrl.href);
  const prefix = ownUrl.searchParams.get('prefix') ?? script?.dataset.prefix;
  const loader = new Autoloader(
    BUILT_FILES,
    new URL('elements/', ownUrl),
    prefix ? `${prefix}-` : '',
  );
  void loader.discover(document);
  return loader;
}

const autoloader = 'document' in globalThis ? start() : undefined;

/**
 * Makes the autoloader follow a shadow root that it cannot find by itself. Resolves once all that
 * the root's markup uses has come.
 */
export async function discover(root: Document | ShadowRoot = document): Promise<void> {
  await autoloader?.discover(root);
}
