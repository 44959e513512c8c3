import { AlternativeResolver } from './alternative-resolver.js';
import { RunHybridFields, StepHeatFields, SuperstructureFields } from './hybrid-fields.js';
import { RunFields } from './run-fields.js';
import { CaseRuns, RevisionRun, TeamRuns } from './run-lists.js';
import { RunMutations } from './run-mutations.js';

export const runResolvers = [
  RunFields,
  RunHybridFields,
  StepHeatFields,
  SuperstructureFields,
  AlternativeResolver,
  TeamRuns,
  CaseRuns,
  RevisionRun,
  RunMutations,
];
