// Errors that name their field at the start of the message: NestJS and Fastify.
import { parsePath, type Container } from '../../model/path.js';
import { fromName } from './places.js';
import { isList, isText, type Reading } from './reading.js';

const NEST_PATH = /^(?:(\S+\.)?(?:property|each value in|nested property) )?(\S+)/;

const FASTIFY_PART = '(?:body|querystring|params|headers)';
const FASTIFY_ERROR = new RegExp(`^${FASTIFY_PART}(/\\S*)? (.+)$`, 's');
const FASTIFY_JOINT = new RegExp(`, (?=${FASTIFY_PART}[/ ])`);

function readNest(messages: string[], reading: Reading): void {
  reading.each(messages, (message) => {
    const [, parent = '', name = ''] = NEST_PATH.exec(message) ?? [];
    const keys = parsePath(parent + name);
    reading.add(reading.mayBeField(keys) ? keys : [], message);
  });
}

function readFastify(joined: string, reading: Reading): void {
  reading.each(joined.split(FASTIFY_JOINT), (sentence) => {
    const [, pointer = '', message = sentence] = FASTIFY_ERROR.exec(sentence) ?? [];
    const missing = /^must have required property '(.+)'$/.exec(message)?.[1] ?? '';
    const keys = [...fromName(pointer), ...parsePath(missing)];
    reading.add(keys, reading.mayBeField(keys) ? message : sentence);
  });
}

export function readSentences({ statusCode, message }: Container, reading: Reading): void {
  if (typeof statusCode !== 'number') return;
  if (isList(message)) readNest(message.filter(isText), reading);
  else if (isText(message) && FASTIFY_ERROR.test(message)) readFastify(message, reading);
}
