// Resolves the URIs in `$ref` and `$id`, also for a schema that has no URI of its own.

const SCHEME = 'schema:/';

/** The folders keep `../a.json` apart from `a.json`. */
const ROOT_FOLDERS = Array<string>(16).fill('~');

/** The base of a schema that has no URI. */
export const ROOT_URI = `${SCHEME}${ROOT_FOLDERS.join('/')}/~root`;

export function resolveUri(
  reference: string,
  base: string,
): [address: string, fragment: string] | undefined {
  try {
    const [address = '', fragment = ''] = new URL(reference, base).href.split('#');
    return [address, decodeURIComponent(fragment)];
  } catch {
    return undefined;
  }
}

/** Returns an address as the app would write it in `documents`. */
export function displayUri(address: string): string {
  if (address === ROOT_URI) return '';
  if (!address.startsWith(SCHEME)) return address;
  const steps = address.slice(SCHEME.length).split('/');
  const depth = steps.findIndex((step, index) => step !== ROOT_FOLDERS[index]);
  return (
    (depth > 0 ? '../'.repeat(ROOT_FOLDERS.length - depth) : '/') + steps.slice(depth).join('/')
  );
}
