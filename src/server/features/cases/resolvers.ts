import { CaseFields, CaseVersionFields } from './case-fields.js';
import { CaseList } from './case-list-fields.js';
import { CaseMutations } from './case-mutations.js';

export const caseResolvers = [CaseFields, CaseVersionFields, CaseList, CaseMutations];
