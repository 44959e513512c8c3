import { CaseVersionDiffs, DiffQueries, RevisionDiffs } from './diff-fields.js';

export const diffResolvers = [DiffQueries, RevisionDiffs, CaseVersionDiffs];
