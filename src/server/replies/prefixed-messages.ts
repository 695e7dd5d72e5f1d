// Reads errors whose message starts with the field's name, as NestJS and Fastify send them.
import { parsePath, type Container } from '../../model/path.js';
import { pathFromName } from './error-paths.js';
import { isList, isText, type ReplyErrorCollector } from './error-collector.js';

const NEST_PATH = /^(?:(\S+\.)?(?:property|each value in|nested property) )?(\S+)/;

const FASTIFY_PART = '(?:body|querystring|params|headers)';
const FASTIFY_ERROR = new RegExp(`^${FASTIFY_PART}(/\\S*)? (.+)$`, 's');
const FASTIFY_SEPARATOR = new RegExp(`, (?=${FASTIFY_PART}[/ ])`);

function readNest(messages: string[], collector: ReplyErrorCollector): void {
  collector.each(messages, (message) => {
    const [, parent = '', name = ''] = NEST_PATH.exec(message) ?? [];
    const keys = parsePath(parent + name);
    collector.add(collector.mayBeField(keys) ? keys : [], message);
  });
}

function readFastify(joined: string, collector: ReplyErrorCollector): void {
  collector.each(joined.split(FASTIFY_SEPARATOR), (sentence) => {
    const [, pointer = '', message = sentence] = FASTIFY_ERROR.exec(sentence) ?? [];
    const missing = /^must have required property '(.+)'$/.exec(message)?.[1] ?? '';
    const keys = [...pathFromName(pointer), ...parsePath(missing)];
    collector.add(keys, collector.mayBeField(keys) ? message : sentence);
  });
}

export function readPrefixedMessages(
  { statusCode, message }: Container,
  collector: ReplyErrorCollector,
): void {
  if (typeof statusCode !== 'number') return;
  if (isList(message)) readNest(message.filter(isText), collector);
  else if (isText(message) && FASTIFY_ERROR.test(message)) readFastify(message, collector);
}
