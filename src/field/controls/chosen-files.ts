// Converts between a file input's files and its field's value, which only describes them.

/** The files that code has given to each input's field, by their description. */
const givenFiles = new WeakMap<Element, Map<string, WeakRef<File>[]>>();

export const describeFiles = (files: readonly File[]): string =>
  files.length > 0
    ? JSON.stringify(files.map(({ name, size, lastModified }) => [name, size, lastModified]))
    : '';

/** Like `describeFiles`, and lets `chooseDescribedFiles` find the files again. */
export function rememberFiles(input: Element, files: readonly File[]): string {
  const known = givenFiles.get(input) ?? new Map<string, WeakRef<File>[]>();
  const description = describeFiles(files);
  givenFiles.set(
    input,
    known.set(
      description,
      files.map((file) => new WeakRef(file)),
    ),
  );
  return description;
}

export function chooseFiles(input: HTMLInputElement, files: readonly File[]): void {
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  input.files = transfer.files;
}

/** Code cannot choose a file by its name, so an unknown description changes nothing. */
export function chooseDescribedFiles(input: HTMLInputElement, description: string): void {
  const files = givenFiles
    .get(input)
    ?.get(description)
    ?.map((each) => each.deref());
  // A simulated DOM may lack `DataTransfer`.
  const canChoose = typeof DataTransfer === 'function';
  if (!description) input.value = '';
  else if (canChoose && files?.every((each) => each !== undefined)) chooseFiles(input, files);
}
