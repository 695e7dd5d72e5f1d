// What a form needs to know of a value that JSON Schema describes. `Part` is a definition.

/** Between a value of the data and that of its field, where the two differ. */
export interface Codec {
  /** Nothing for a value that it does not know. */
  toField(value: unknown, hasTime?: boolean): unknown;
  /** `before` is what the data held. */
  toRecord(typed: unknown, before: unknown): unknown;
}

/** A union of which the person picks a variant. */
export interface VariantSelector {
  union: object;
  names: string[];
  chosen: number;
  /** OpenAPI's `discriminator`: the key that names the chosen variant, and its value. */
  tag?: [key: string, value: string];
}

/** What a `<model-form>` keeps about one place from one drawing to the next. */
export interface ShapeMemory {
  chosenVariants: Map<object, number>;
  controlStyle?: { kind: string; name: string };
  /** Code has changed the data since the picks were made. */
  isStale?: boolean;
}

export interface SchemaInfo<Part> {
  nullable: boolean;
  /** `''` is a valid value. */
  allowsEmptyText?: boolean;
  selectors?: VariantSelector[];
  /** Another value could have another shape. */
  isDynamic?: boolean;
  /** The subschemas that this shape was made from. */
  subschemas?: ReadonlySet<object>;
  codec?: Codec;
  isJson?: boolean;
  suffixFor?: (value: unknown) => string | undefined;
  /** For a text that holds a file. */
  encoding?: Encoding;
  accept?: string;
  /** For a tuple. */
  tupleItems?: Part[];
  object?: SchemaObjectInfo<Part>;
}

export type Encoding = 'base64' | 'data-url' | 'binary';

export interface SchemaObjectInfo<Part> {
  /** The same for two objects that the same subschemas describe. */
  kind: string;
  /** The keys that belong to it as it stands. */
  activeKeys: string[];
  /** Those that belong to it in any variant, and under any condition. */
  commonKeys: string[];
  allowsEntries: boolean;
  /** The definition under a key that it has no field for, if that is to show. */
  entryFor(key: string, value?: unknown): Part | undefined;
  /** The definition under a key, for a page that may show any variant. */
  inAnyBranch(key: string): Part | undefined;
}
