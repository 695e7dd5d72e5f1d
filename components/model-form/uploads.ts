// A chosen file → the text that a schema wants for it.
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

/** The name of the file that a place holds, as far as it can be told. */
export function fileNameOf(place: RenderNode): string {
  const value = valueAt(place);
  const { upload } = place.memory!;
  if (value instanceof File) return value.name;
  if (upload && upload.value === value) return upload.name;
  const [, type, name] = /^data:([^;,]*)(?:;name=([^;,]*))?/.exec(String(value)) ?? [];
  return (
    (name ? new URLSearchParams(`name=${name}`).get('name') : type) ??
    `${String(value).slice(0, 12)}…`
  );
}

/** Writes to the place that has this memory, wherever it is by now. */
type Store = (memory: NodeMemory, value: unknown) => void;

export class Uploads {
  readonly #rulesChanged: () => void;
  readonly #store: Store;
  /** The form waits while a file is read, and says so if it cannot be. */
  readonly #reading = new Map<NodeMemory, Rule>();

  constructor(rulesChanged: () => void, store: Store) {
    this.#rulesChanged = rulesChanged;
    this.#store = store;
  }

  rules(): readonly Rule[] {
    return [...this.#reading.values()];
  }

  reset(): void {
    this.#reading.clear();
  }

  choose(place: RenderNode, file: File): void {
    const memory = place.memory!;
    const reading = encode(file, place.shape.options.schemaInfo!.encoding!).then((value) => {
      if (this.#reading.get(memory) !== wait) return;
      this.#reading.delete(memory);
      memory.upload = { value, name: file.name };
      this.#store(memory, value);
      this.#rulesChanged();
    });
    const wait: Rule = () => reading;
    this.#reading.set(memory, wait);
    this.#rulesChanged();
  }
}
