import './setup/english.js';
import { define } from './shared/define.js';
import { FieldList } from '../components/field-list.js';

define('field-list', FieldList);

export { FieldList };

declare global {
  interface HTMLElementTagNameMap {
    'field-list': FieldList;
  }
}
