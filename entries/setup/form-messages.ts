import { addCatalog } from '../../src/messages/catalogs.js';
import { enForm } from '../../src/messages/en-form.js';

addCatalog('en', enForm);
