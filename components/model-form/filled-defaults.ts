// Tells a default that the form has filled in from a value that was loaded or typed.
import { sameData, snapshot, withoutProxy } from '../../src/model/data.js';
import { isContainer } from '../../src/model/path.js';
import { valueAt, type RenderNode } from './render-node.js';

type Defaults = Map<string, unknown>;

/** The owner is a node's memory, or a new object that has no node yet. */
const defaultsByOwner = new WeakMap<object, Defaults>();

function defaultsOf(renderNode: RenderNode): Defaults {
  const memory = renderNode.memory!;
  if (!defaultsByOwner.has(memory)) {
    const value = withoutProxy(valueAt(renderNode));
    defaultsByOwner.set(memory, new Map(isContainer(value) ? defaultsByOwner.get(value) : []));
  }
  return defaultsByOwner.get(memory)!;
}

/** Notes the defaults with which the form has created an object. */
export function noteInitialDefaults(object: object, entries: (readonly [string, unknown])[]): void {
  defaultsByOwner.set(object, new Map(entries.map(([key, value]) => [key, snapshot(value)])));
}

/** Notes the default that the form has put at a key. Undefined means that it holds none. */
export function noteDefault(renderNode: RenderNode, key: string, value: unknown): void {
  defaultsOf(renderNode).set(key, snapshot(value));
}

export function holdsUntouchedDefault(renderNode: RenderNode, key: string): boolean {
  const { value, members } = renderNode.node.child(key);
  const isTyped = members.some(({ loaded }) => loaded === undefined);
  return value !== undefined && !isTyped && sameData(defaultsOf(renderNode).get(key), value);
}
