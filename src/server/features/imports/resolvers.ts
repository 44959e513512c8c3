import { ImportFields } from './import-fields.js';
import { ImportMutations } from './import-mutations.js';

export const importResolvers = [ImportFields, ImportMutations];
