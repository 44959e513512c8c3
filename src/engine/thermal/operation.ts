import type { Case } from '../model/case.js';
import type { Path } from '../model/fault.js';
import type { MatchTerms } from '../model/matches.js';
import type { Exchanger } from '../model/network.js';
import type { ExchangerRole } from '../model/rated-network.js';
import type { ExchangerPiece, Flow } from './pieces.js';
import type { Terminals } from './terminals.js';

/** How one exchanger works in one period, whatever its size. */
export interface Operation extends Terminals {
  period: string;
  /** kW */
  duty: number;
  hotFraction: number | null;
  coldFraction: number | null;
  flows: { hot: Flow; cold: Flow };
  /** From the hot end; one where both sides are straight */
  pieces: ExchangerPiece[];
  /** m², at FT = 1 */
  counterCurrentArea: number;
  /** This period's share of the annual utility bill */
  operatingCost: number;
  /** Of its duty in the input */
  path: Path;
}

/** An exchanger with its operation in each period of the case; null where it is idle. */
export interface OperatedExchanger {
  exchanger: Exchanger;
  role: ExchangerRole;
  terms: MatchTerms;
  operations: (Operation | null)[];
  path: Path;
}

export const working = ({ operations }: OperatedExchanger): Operation[] =>
  operations.filter((operation) => operation !== null);

export const placeOf = (exchanger: Pick<Exchanger, 'name'>, period: string): string =>
  `Exchanger "${exchanger.name}" in period "${period}"`;

export const periodNames = ({ periods }: Case): string[] => periods.map((period) => period.name);
