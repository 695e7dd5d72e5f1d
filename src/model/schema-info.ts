// What a form needs to know of a value that JSON Schema describes. `Part` is a definition.

/** Converts between a value in the data and the value of its field, where the two differ. */
export interface Codec {
  /** Returns undefined for a value that the codec does not recognize. */
  toField(value: unknown, hasTime?: boolean): unknown;
  /** `before` is the value that the data held before the edit. */
  toRecord(typed: unknown, before: unknown): unknown;
}

/** A type as a select names it. `any` stands for a schema that allows every type. */
export type TypeName =
  'string' | 'number' | 'integer' | 'boolean' | 'array' | 'object' | 'null' | 'any';

/** The pieces of a variant's name, in order. The form translates each type. */
export type VariantName = (string | { type: TypeName })[];

/** A union from which the user picks a variant. */
export interface VariantSelector {
  union: object;
  names: VariantName[];
  /** For each variant, its value if it allows only one. */
  constants: unknown[];
  /** Whether one object can belong to the chosen variant and to this other one at once. */
  holdsWith?: (other: number) => boolean;
  chosen: number;
  /** OpenAPI's `discriminator`: the key that names the chosen variant, and its value. */
  tag?: [key: string, value: string];
}

/** What a `<model-form>` remembers about one node from one render to the next. */
export interface ShapeMemory {
  chosenVariants: Map<object, number>;
  /** The type that is being edited, under a schema that declares none. */
  chosenType?: TypeName;
  controlStyle?: { kind: string; name: string };
  /** True if the app has changed the data since the variants were chosen. */
  isStale?: boolean;
}

export interface SchemaInfo<Part> {
  nullable: boolean;
  /** True if `''` is a valid value. */
  allowsEmptyText?: boolean;
  selectors?: VariantSelector[];
  /** Set if the schema declares no type, so that the user picks one. */
  chosenType?: TypeName;
  /** Set for a boolean that may also be unset. `storesFalse` is false if the schema forbids that. */
  optionalBoolean?: { storesFalse: boolean };
  /** True if the shape depends on the value, as under a union or an `if`. */
  isDynamic?: boolean;
  /** The subschemas that this shape was made from. */
  subschemas?: ReadonlySet<object>;
  codec?: Codec;
  /** True if the user edits the value as JSON text. */
  isJson?: boolean;
  /** Returns text to show after the value, such as its UTC offset. */
  suffixFor?: (value: unknown) => string | undefined;
  /** How a string encodes the file that it holds. */
  encoding?: Encoding;
  accept?: string;
  /** The definition of each item of a tuple. */
  tupleItems?: Part[];
  object?: SchemaObjectInfo<Part>;
}

export type Encoding = 'base64' | 'data-url' | 'binary';

export interface SchemaObjectInfo<Part> {
  /** An ID that is equal for two objects that the same subschemas describe. */
  kind: string;
  /** The keys that apply to the object with its current value. */
  activeKeys: string[];
  /** The keys that apply in every variant and under every condition. */
  commonKeys: string[];
  /** True if the user may add keys that the schema does not name. */
  allowsEntries: boolean;
  /** Returns the definition for a key that has no field, or undefined if the key is not to show. */
  entryFor(key: string, value?: unknown): Part | undefined;
  /** Returns the definition for a key of which the schema says nothing. It accepts any value. */
  unlisted(): Part;
  /**
   * Returns a definition that draws an object as a map, or a list of single values as rows. Returns
   * undefined for any other value, and for a key whose schema has a type.
   */
  freeFormFor(key: string, value: unknown): Part | undefined;
  /** Returns the definition for a key in any variant, for a page that may show any of them. */
  inAnyBranch(key: string): Part | undefined;
}
