// Adds the English messages of the built-in types, behaviors, models and forms.
import { addCatalog } from '../../src/messages/catalogs.js';
import { en } from '../../src/messages/en.js';

addCatalog('en', en);
