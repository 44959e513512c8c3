import { NetworkFields } from './network-fields.js';
import { RevisionFields } from './revision-fields.js';
import { CaseRevisions } from './revision-list-fields.js';
import { RevisionMutations } from './revision-mutations.js';

export const revisionResolvers = [NetworkFields, RevisionFields, CaseRevisions, RevisionMutations];
