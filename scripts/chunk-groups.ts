// The chunks of dist/elements/. Without them, a sign-in form would need some eighty requests.

/** A chunk holds these files and all that they import, except what an earlier chunk has taken. */
const FILES_BY_CHUNK = {
  rules: [
    'rules/check-constraints',
    'rules/reading',
    'rules/spec',
    'rules/rule',
    'format-message',
    'model/data',
  ],
  field: [
    'live-field',
    'typing-controller',
    'field/validity',
    'announce-messages',
    'pointer-guard',
    'element-factory',
    'dom/attributes',
  ],
  input: ['components/validated-input'],
  form: ['components/validated-form', 'send-to', 'form-messages', 'form-at'],
  languages: ['load-languages'],
  english: ['setup/english', 'types/link'],
  parts: ['field/behavior', 'field/button', 'shared/translate', 'shared/letter-case'],
  numbers: ['types/number', 'types/integer', 'types/decimal'],
  calendar: ['types/date', 'types/time', 'types/datetime', 'types/month'],
  controls: ['controls/native-field'],
  mask: ['mask-options', 'components/masked-input'],
};

export const CHUNK_GROUPS = Object.entries(FILES_BY_CHUNK).map(([name, files], at, all) => ({
  name,
  test: new RegExp(`[/\\\\](${files.join('|').replaceAll('/', '[/\\\\]')})\\.ts$`),
  priority: all.length - at,
}));
