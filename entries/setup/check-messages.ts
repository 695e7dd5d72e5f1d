import { addCatalog } from '../../src/messages/catalogs.js';
import { enChecks } from '../../src/messages/en-checks.js';

addCatalog('en', enChecks);
