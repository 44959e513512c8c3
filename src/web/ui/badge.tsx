import type { ReactNode } from 'react';
import { inWords } from './format.js';

export type Tone = 'neutral' | 'info' | 'good' | 'warn' | 'bad' | 'hot' | 'cold';

export function Badge({ tone = 'neutral', children }: { tone?: Tone; children: ReactNode }) {
  return <span className={`badge tone-${tone}`}>{children}</span>;
}

const STATUS_TONES: Partial<Record<string, Tone>> = {
  RUNNING: 'info',
  OPEN: 'info',
  SUCCEEDED: 'good',
  APPROVED: 'good',
  ADDED: 'good',
  INFEASIBLE: 'warn',
  CHANGES_REQUESTED: 'warn',
  CHANGED: 'warn',
  FAILED: 'bad',
  REMOVED: 'bad',
  HOT: 'hot',
  COLD: 'cold',
};

/** A value of one of the API's enums: the status of a run or a review, a change, a kind. */
export function StatusBadge({ status }: { status: string }) {
  return <Badge tone={STATUS_TONES[status]}>{inWords(status)}</Badge>;
}
