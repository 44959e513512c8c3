import { TeamReports } from './report-fields.js';

export const reportResolvers = [TeamReports];
