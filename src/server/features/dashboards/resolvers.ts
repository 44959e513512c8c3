import {
  CaseSums,
  CostPointFields,
  ExchangerResultFields,
  RevisionSums,
  TeamSums,
} from './dashboard-fields.js';

export const dashboardResolvers = [TeamSums, CaseSums, CostPointFields, RevisionSums, ExchangerResultFields];
