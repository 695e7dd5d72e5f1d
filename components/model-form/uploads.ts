// Reads a chosen file, and encodes it as its schema requires.
import type { Encoding } from '../../src/model/schema-info.js';
import type { Rule } from '../../src/rules/rule.js';
import { valueAt, type RenderNode, type NodeMemory } from './render-node.js';

function asDataUrl(file: File): Promise<string> {
  const reader = new FileReader();
  reader.readAsDataURL(file);
  return new Promise((resolve, reject) => {
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error!);
  });
}

async function encode(file: File, encoding: Encoding): Promise<unknown> {
  if (encoding === 'binary') return file;
  const [head, content = ''] = (await asDataUrl(file)).split(';base64,');
  return encoding === 'base64'
    ? content
    : `${head};name=${encodeURIComponent(file.name)};base64,${content}`;
}

/** Returns the name of a node's file, or else its media type or the start of its text. */
export function fileNameOf(renderNode: RenderNode): string {
  const value = valueAt(renderNode);
  const { upload } = renderNode.memory!;
  if (value instanceof File) return value.name;
  if (upload && upload.value === value) return upload.name;
  const [, type, name] = /^data:([^;,]*)(?:;name=([^;,]*))?/.exec(String(value)) ?? [];
  return (
    (name ? new URLSearchParams(`name=${name}`).get('name') : type) ??
    `${String(value).slice(0, 12)}…`
  );
}

/** Writes a value to the node that has this memory. The node may have moved in the meantime. */
type WriteValue = (memory: NodeMemory, value: unknown) => void;

export class Uploads {
  readonly #rulesChanged: () => void;
  readonly #writeValue: WriteValue;
  /** A rule for each file being read. It keeps the form pending, and fails if the read fails. */
  readonly #pendingReads = new Map<NodeMemory, Rule>();

  constructor(rulesChanged: () => void, writeValue: WriteValue) {
    this.#rulesChanged = rulesChanged;
    this.#writeValue = writeValue;
  }

  rules(): readonly Rule[] {
    return [...this.#pendingReads.values()];
  }

  reset(): void {
    this.#pendingReads.clear();
  }

  choose(renderNode: RenderNode, file: File): void {
    const memory = renderNode.memory!;
    const read = encode(file, renderNode.shape.options.schemaInfo!.encoding!).then((value) => {
      if (this.#pendingReads.get(memory) !== waitForRead) return;
      this.#pendingReads.delete(memory);
      memory.upload = { value, name: file.name };
      this.#writeValue(memory, value);
      this.#rulesChanged();
    });
    const waitForRead: Rule = () => read;
    this.#pendingReads.set(memory, waitForRead);
    this.#rulesChanged();
  }
}
