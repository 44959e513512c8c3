// The library's public names. Each is a promise to keep, so the list is short.

export { InputError, type Fault } from './engine/model/fault.js';
export { parseCase } from './engine/model/parse-case.js';
export { parseNetwork } from './engine/model/parse-network.js';
export { parseSettings } from './engine/model/settings.js';
export { energyTargets } from './engine/targeting/energy-targets.js';
export { evaluateNetwork } from './engine/thermal/evaluate.js';
export { synthesize, type SynthesisOptions } from './compute/synthesis.js';

export type { Case, Costs, MatchData, Period, Segment, Stream, Utility } from './engine/model/case.js';
export type { Exchanger, Network } from './engine/model/network.js';
export type {
  PeriodResult,
  RatedExchanger,
  RatedNetwork,
  RatedPiece,
  ShellCheckIteration,
} from './engine/model/rated-network.js';
export type { DesignRules, Settings } from './engine/model/settings.js';
export type { Progress, SynthesisResult } from './engine/synthesis/result.js';
export type { EnergyTarget } from './engine/targeting/targets-result.js';
