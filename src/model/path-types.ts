// Types that check a path such as `lines[0].qty` against the type of the data. They follow only the
// path that is written, and so stay quick on large and recursive types.

type Leaf = string | number | boolean | bigint | symbol | Date | Blob | null | undefined;

/** A partly filled-in `Data`: each property, at any depth, may be missing or null. */
export type Draft<Data> = Data extends Date | Blob
  ? Data
  : Data extends readonly (infer Item)[]
    ? (Draft<Item> | null)[]
    : Data extends object
      ? { [Key in keyof Data]?: Draft<Data[Key]> | null }
      : Data;

/** Gives `Untyped` for `any`, which is the type of a form's data unless the app names another. */
export type IfTyped<Data, Typed, Untyped> = 0 extends 1 & Data ? Untyped : Typed;

/** Rewrites `lines[0].qty` as `lines.0.qty`. */
type WithDots<Path> = Path extends `${infer Head}[${infer Key}]${infer Rest}`
  ? `${Head}${Head extends '' ? '' : '.'}${Key}${AfterKey<WithDots<Rest>>}`
  : Path & string;

type AfterKey<Rest extends string> = Rest extends '' | `.${string}` ? Rest : `.${Rest}`;

type ItemAt<List extends readonly unknown[], Key> = Key extends keyof List & `${number}`
  ? List[Key]
  : Key extends `${number}` | ''
    ? List[number]
    : never;

type ValueAtKey<Data, Key> = Data extends Leaf
  ? never
  : Data extends readonly unknown[]
    ? ItemAt<Data, Key>
    : Key extends keyof Data
      ? Data[Key]
      : Key extends `${infer Index extends number & keyof Data}`
        ? Data[Index]
        : never;

type ValueAtKeys<Data, Keys> = unknown extends Data
  ? unknown
  : Keys extends `${infer Key}.${infer Rest}`
    ? ValueAtKeys<ValueAtKey<Data, Key>, Rest>
    : ValueAtKey<Data, Keys>;

/** A path that is only known to be a string, or that has a quoted key, cannot be checked. */
type ValueAt<Data, Path> = string extends Path
  ? unknown
  : Path extends `${string}["${string}`
    ? unknown
    : ValueAtKeys<Data, WithDots<Path>>;

type KeysOf<Data> = Data extends Leaf
  ? never
  : Data extends readonly unknown[]
    ? `${number}`
    : keyof Data & string;

/** The paths that start like `Path`, as far as that is right. Editors and errors show them. */
type Suggestions<Data, Path, Done extends string = ''> = Path extends `${infer Head}.${infer Rest}`
  ? [ValueAt<Data, Head>] extends [never]
    ? `${Done}${KeysOf<Data>}`
    : Suggestions<ValueAt<Data, Head>, Rest, `${Done}${Head}.`>
  : `${Done}${KeysOf<Data>}`;

/** `Path` itself if `Data` has a value there, and otherwise the paths that may have been meant. */
export type CheckedPath<Data, Path extends string> = IfTyped<
  Data,
  Path extends unknown
    ? [ValueAt<Data, Path>] extends [never]
      ? Suggestions<Data, Path>
      : Path
    : never,
  string
>;

/** What may be written at a path. A form holds `null` for an empty field. */
export type DraftAt<Data, Path> = IfTyped<
  Data,
  Draft<ValueAt<Data, Path>> | null | undefined,
  unknown
>;

type PathsInValue<Value, Depth extends unknown[]> = Value extends Leaf
  ? never
  : Value extends readonly (infer Item)[]
    ? '[]' | (Item extends readonly unknown[] ? `[][${string}` : `[]${PathsInValue<Item, Depth>}`)
    : Depth['length'] extends 3
      ? never
      : `.${PathsInObject<Value, Depth>}`;

type PathsInObject<Data, Depth extends unknown[]> = {
  [Key in keyof Data & string]: Key | `${Key}${PathsInValue<Data[Key], [...Depth, Key]>}`;
}[keyof Data & string];

/**
 * The paths of `Data`, with `[]` for every row. A type has to list them, so it checks three keys
 * deep. A longer path, or one with an index or a quoted key, is always allowed.
 */
export type ListedPath<Data> =
  | (Data extends readonly unknown[] ? PathsInValue<Data, []> : PathsInObject<Data, []>)
  | `${string}.${string}.${string}.${string}`
  | `${string}[${number | `"${string}"`}]${string}`;
