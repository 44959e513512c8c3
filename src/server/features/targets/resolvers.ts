import { TargetFields } from './target-fields.js';

export const targetResolvers = [TargetFields];
