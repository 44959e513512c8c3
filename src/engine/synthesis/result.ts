import type { Fault } from '../model/fault.js';
import type { ExchangerRole, RatedNetwork } from '../model/rated-network.js';
import type { Settings } from '../model/settings.js';
import type { StepHeat } from '../targeting/step-heat-result.js';

/** Raised whenever the same case, settings and work may give another network. */
export const ENGINE_VERSION = '2';

export interface Progress {
  /** What the method is doing, in a few words */
  phase: string;
  /** Of the best valid network so far */
  bestCost: number | null;
  work: number;
  elapsedSeconds: number;
}

/** An exchanger that the reduced superstructure offers. */
export interface Candidate {
  hot: string;
  cold: string;
  role: ExchangerRole;
  stage: number;
  /** The periods whose HEAT diagram has this match; empty for an added utility match. */
  periods: string[];
  /** Whether the delivered network has it */
  selected: boolean;
}

export interface Superstructure {
  stages: number;
  candidates: Candidate[];
}

/** The network that step 3 gives with FT = 1, and how far it understates the delivered one. */
export interface CounterCurrentReference {
  network: RatedNetwork;
  /** What the reference lies below the delivered network, as a share of that one's size */
  areaUnderstatement: number;
  costUnderstatement: number;
}

/** Steps 1 to 3 of the hybrid method; step 4 is the network's `shellCheckIterations`. */
export interface HybridSteps {
  /** Steps 1 and 2, for each period */
  periods: StepHeat[];
  superstructure: Superstructure;
  counterCurrent: CounterCurrentReference;
}

export type AlternativeReason = 'best' | 'fewerExchangers' | 'fewerShells' | 'otherStructure';

export interface Alternative {
  /** `best` is the network of a cancelled run. */
  reason: AlternativeReason;
  network: RatedNetwork;
}

/** Utility duties in kW, against the problem table's targets. */
export interface EnergyGap {
  period: string;
  hotUtility: number;
  hotUtilityTarget: number;
  coldUtility: number;
  coldUtilityTarget: number;
}

export type StopReason = 'converged' | 'timeLimit' | 'workLimit' | 'cancelled';

/** Plain data, so that it crosses threads and prints as JSON. */
export interface SynthesisResult {
  /** `infeasible`: no network exists. `failed`: the search found none, which proves nothing. */
  status: 'succeeded' | 'infeasible' | 'failed' | 'cancelled';
  stopReason: StopReason;
  /** Audited; null unless the run succeeded. */
  network: RatedNetwork | null;
  /** Why the run is infeasible or failed */
  faults: Fault[];
  /** At most five, cheapest first */
  alternatives: Alternative[];
  /** No network for this case costs less a year. */
  lowerBound: number | null;
  energyGaps: EnergyGap[];
  hybrid: HybridSteps | null;
  settings: Settings;
  /** Given as the setting `work`, this replays the run. */
  work: number;
  structuresSized: number;
  elapsedSeconds: number;
  /** Each improvement of the best cost */
  history: { elapsedSeconds: number; work: number; cost: number }[];
  engineVersion: string;
}

/** What either method hands back. */
export interface MethodOutcome extends Pick<
  SynthesisResult,
  'network' | 'faults' | 'alternatives' | 'hybrid' | 'work' | 'structuresSized'
> {
  ended: 'converged' | 'workLimit' | 'stopped';
}

/** How a solver hears of the clock and of a cancellation, and tells of its progress. */
export interface Control {
  shouldStop(): boolean;
  report(progress: Omit<Progress, 'elapsedSeconds'>): void;
}
