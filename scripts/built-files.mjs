// Lists the files of dist/elements/ that the autoloader may fetch.

/** Returns the `BuiltFiles` of src/autoload/autoloader.ts for a build's output. */
export function builtFiles(output) {
  const chunks = new Map(output.map((chunk) => [chunk.fileName, chunk]));
  const files = [];
  const entries = {};
  for (const { fileName, isEntry } of output) {
    const entry = /^(?:autoload\/(.+)|((?:types|behaviors|features)\/.+|imask))\.js$/.exec(
      fileName,
    );
    // Every field has these two types already.
    if (!isEntry || !entry || /^types\/(text|password)\./.test(fileName)) continue;
    const needed = new Set([fileName]);
    for (const name of needed) chunks.get(name).imports.forEach((each) => needed.add(each));
    files.push(...[...needed].filter((name) => !files.includes(name)));
    entries[entry[1] ?? entry[2]] = [...needed].map((name) => files.indexOf(name));
  }
  return { files, entries };
}
