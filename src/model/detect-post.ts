// Tells a form post from other data. Reading a post is an add-on, in `read-post.ts`.
import { isContainer } from './path.js';

export const isPost = (input: unknown): input is FormData | URLSearchParams =>
  isContainer(input) &&
  Symbol.iterator in input &&
  (input instanceof FormData || input instanceof URLSearchParams);

/** Whether a name such as `lines[0].qty` or `lines-0-qty` is a path into `containerKey`. */
export const isPathInto = (name: string, containerKey: string): boolean =>
  name.toLowerCase().startsWith(containerKey.toLowerCase()) &&
  /^((_attributes)?[.[]|-\d+-)/.test(name.slice(containerKey.length));
