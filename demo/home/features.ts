// Shows each feature at the top of the home page beside its code.
import { showCode } from '../specimen.js';
import { codeOf, contentOf } from './examples.js';

for (const pair of document.querySelectorAll<HTMLElement>('.pair')) {
  const stage = document.createElement('div');
  const code = document.createElement('div');
  stage.append(contentOf(pair));
  showCode(code, codeOf(pair));
  pair.replaceChildren(stage, code);
}
