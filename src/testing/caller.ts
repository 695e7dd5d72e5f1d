// Tells who has called a patched function: Testing Library, the elements, or the app.

interface CallSite {
  getFileName(): string | null | undefined;
}

/** V8's stack trace API. */
interface StackTraces {
  stackTraceLimit: number;
  prepareStackTrace?: (error: Error, sites: CallSite[]) => unknown;
  captureStackTrace(target: object, below: unknown): void;
}

const TESTING_LIBRARY =
  /@testing-library[\\/_](dom|user-event|jest-dom)\b|[\\/]dom-accessibility-api[\\/]/;

const KIT = /[\\/]validated-elements[\\/]dist[\\/]/;

/** Returns the path of the file that has made the running call of `callee`. */
function fileOfCaller(callee: unknown): string {
  const traces = Error as unknown as StackTraces;
  const { stackTraceLimit, prepareStackTrace } = traces;
  const trace: { stack?: string } = {};
  try {
    traces.stackTraceLimit = 1;
    traces.prepareStackTrace = (_error, [caller]) => caller?.getFileName() ?? '';
    traces.captureStackTrace(trace, callee);
    return trace.stack ?? '';
  } finally {
    Object.assign(traces, { stackTraceLimit, prepareStackTrace });
  }
}

export const isCalledByTestingLibrary = (callee: unknown): boolean =>
  TESTING_LIBRARY.test(fileOfCaller(callee));

export const isCalledByKit = (callee: unknown): boolean => KIT.test(fileOfCaller(callee));
