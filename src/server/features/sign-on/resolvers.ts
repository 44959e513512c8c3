import { SignOnMutations } from './sign-on-mutations.js';

export const signOnResolvers = [SignOnMutations];
