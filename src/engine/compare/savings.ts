import type { WithoutRecovery } from '../targeting/without-recovery.js';

export interface Saving {
  withoutRecovery: number;
  withRecovery: number;
  saved: number;
  /** Of the size of `withoutRecovery`, so that a saving is positive also where credits make a bill negative */
  share: number | null;
}

/** The duties are in kW, weighted by the periods' durations. */
export type YearlyUse = Record<'hotUtility' | 'coldUtility' | 'operatingCost' | 'totalAnnualCost', number>;

function saving(withoutRecovery: number, withRecovery: number): Saving {
  const saved = withoutRecovery - withRecovery;
  return {
    withoutRecovery,
    withRecovery,
    saved,
    share: withoutRecovery ? saved / Math.abs(withoutRecovery) : null,
  };
}

/** What a network saves against a plant without heat recovery, whose heaters and coolers count as free. */
export function savingsOf(network: YearlyUse, without: WithoutRecovery) {
  const bill = without.operatingCost;
  return {
    hotUtility: saving(without.hotUtility, network.hotUtility),
    coldUtility: saving(without.coldUtility, network.coldUtility),
    operatingCost: bill === null ? null : saving(bill, network.operatingCost),
    netAnnualSaving: bill === null ? null : bill - network.totalAnnualCost,
  };
}
