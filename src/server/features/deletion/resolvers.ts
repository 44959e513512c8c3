import { CaseDeletion, DeletionMutations } from './deletion-mutations.js';

export const deletionResolvers = [DeletionMutations, CaseDeletion];
