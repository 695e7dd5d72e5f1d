// Reads the path of the value that an error is about, in each server's notation.
import { getKey, isContainer, parsePath, type Container, type Key } from '../../model/path.js';
import { unescapeKey } from '../../model/json-pointer.js';
import { firstText, isList, isText, type ReplyErrorCollector } from './error-collector.js';

function fromPointer(pointer: string): Key[] {
  let decoded = pointer;
  try {
    if (pointer[0] === '#') decoded = decodeURIComponent(pointer.slice(1));
  } catch {
    decoded = pointer.slice(1);
  }
  return decoded.split('/').flatMap((key) => parsePath(unescapeKey(key)));
}

/** Parses a Standard Schema path, whose steps may be wrapped as `{ key }`. */
export const pathFromSteps = (steps: readonly unknown[]): Key[] =>
  Array.from(steps).flatMap((step) => parsePath(String(isContainer(step) ? step.key : step)));

/** Parses a path or a JSON pointer. ASP.NET starts the path of a JSON error with `$`. */
export function pathFromName(name: string): Key[] {
  if (/^#?\//.test(name) || name === '#') return fromPointer(name);
  return parsePath(name.replace(/^\$(?=$|[.[])/, '').replace(/\['([^']*)']/g, '.$1'));
}

/** Parses FastAPI's `loc`, which starts with the part of the request that held the value. */
function fromLoc(loc: unknown[]): Key[] {
  const startsWithRequestPart = /^(body|query|path|header|cookie)$/.test(String(loc[0]));
  return pathFromSteps(startsWithRequestPart ? loc.slice(1) : loc).filter(
    (key) => key !== '__root__',
  );
}

/** Ajv puts a missing property's error on the object that lacks it. */
function fromAjv(path: string, params: unknown): Key[] {
  const name = firstText(getKey(params, 'missingProperty'), getKey(params, 'additionalProperty'));
  return [...pathFromName(path), ...parsePath(name ?? '')];
}

function fromFirstPath(...candidates: unknown[]): Key[] {
  const path = candidates.find((each) => isText(each) || isList(each)) ?? '';
  return isList(path) ? pathFromSteps(path) : pathFromName(path);
}

export function pathOfIssue(issue: Container, { isField }: ReplyErrorCollector): Key[] {
  const { loc, extensions, instancePath = issue.dataPath } = issue;
  if (isList(loc)) return fromLoc(loc);
  const ajvPath = typeof instancePath === 'string' ? fromAjv(instancePath, issue.params) : [];
  if (ajvPath.length > 0) return ajvPath;
  const ifField = (path: unknown): unknown => isField?.(fromFirstPath(path)) && path;
  // GraphQL's own `path` leads to the operation, not to its input.
  const mayBeGraphQl = (isContainer(extensions) || isList(issue.locations)) && isList(issue.path);
  const isExceptionName = /(Error|Exception)$/.test(firstText(issue.name) ?? '');
  const jsonApi = firstText(getKey(issue.source, 'pointer'))?.replace(
    /^\/data(\/attributes|\/relationships)?(?=\/|$)/,
    '',
  );
  return fromFirstPath(
    getKey(extensions, 'field'),
    getKey(extensions, 'argumentName'),
    issue.pointer,
    jsonApi,
    mayBeGraphQl ? ifField(issue.path) : issue.path,
    issue.propertyPath,
    isExceptionName ? ifField(issue.name) : issue.name,
    issue.field,
    issue.param,
    issue.property,
    issue.propertyName,
    issue.PropertyName,
  );
}
