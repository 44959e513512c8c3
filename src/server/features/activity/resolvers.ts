import { ActivityFields, CaseActivity, ReviewActivity, TeamActivity } from './activity-fields.js';
import { ActivitySubscriptions } from './activity-subscriptions.js';

export const activityResolvers = [
  ActivityFields,
  TeamActivity,
  CaseActivity,
  ReviewActivity,
  ActivitySubscriptions,
];
