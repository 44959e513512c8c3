import { AlternativeFields } from './alternative-fields.js';
import { AlternativeMutations } from './alternative-mutations.js';
import { RunHybridFields, StepHeatFields, SuperstructureFields } from './hybrid-fields.js';
import { RunFields } from './run-fields.js';
import { CaseRuns, RevisionRun, TeamRuns } from './run-list-fields.js';
import { RunMutations } from './run-mutations.js';
import { RunSubscriptions } from './run-subscriptions.js';

export const runResolvers = [
  AlternativeFields,
  AlternativeMutations,
  RunHybridFields,
  StepHeatFields,
  SuperstructureFields,
  RunFields,
  TeamRuns,
  CaseRuns,
  RevisionRun,
  RunMutations,
  RunSubscriptions,
];
