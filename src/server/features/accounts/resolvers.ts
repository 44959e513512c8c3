import { AccountFields, OwnAccountFields } from './account-fields.js';
import { AccountMutations } from './account-mutations.js';
import { ApiTokenFields } from './api-token-fields.js';
import { ApiTokenMutations } from './api-token-mutations.js';

export const accountResolvers = [
  AccountFields,
  OwnAccountFields,
  AccountMutations,
  ApiTokenFields,
  ApiTokenMutations,
];
