import { AccountResolver } from './account-resolver.js';
import { ApiTokenResolver } from './api-token-resolver.js';

export const accountResolvers = [AccountResolver, ApiTokenResolver];
