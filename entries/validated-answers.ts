import './setup/english.js';
import { define } from './shared/define.js';
import { ValidatedAnswers } from '../components/validated-answers.js';

define('validated-answers', ValidatedAnswers);

export { ValidatedAnswers };

declare global {
  interface HTMLElementTagNameMap {
    'validated-answers': ValidatedAnswers;
  }
}
