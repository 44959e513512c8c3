import type { AlternativeReason, Configuration, StopReason } from '../generated/graphql.js';

export const CONFIGURATIONS: Record<Configuration, string> = { ONE_TWO: '1-2', ONE_ONE: '1-1' };

export const STOP_REASONS: Record<StopReason, string> = {
  CONVERGED: 'It no longer improved',
  TIME_LIMIT: 'Its time was up',
  WORK_LIMIT: 'It did the work asked for',
  CANCELLED: 'It was cancelled',
};

export const ALTERNATIVE_REASONS: Record<AlternativeReason, string> = {
  BEST: 'Best when cancelled',
  FEWER_EXCHANGERS: 'Fewer exchangers',
  FEWER_SHELLS: 'Fewer shells',
  OTHER_STRUCTURE: 'Other matches',
};

export const CONFIGURATION_OPTIONS = [
  { value: 'ONE_TWO', label: '1-2 shell and tube' },
  { value: 'ONE_ONE', label: '1-1 counter-current' },
] as const;
