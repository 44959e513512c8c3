import type { MatchData } from '../../engine/model/case.js';
import type { Path } from '../../engine/model/fault.js';
import type { Place } from '../file-fault.js';
import type { PartialCosts } from './options.js';

/** A case as the files give it: not yet validated, and without what the options supply. */
export interface Draft {
  value: unknown;
  /** The cost figures of a table, which may be too few for a cost law */
  costs?: PartialCosts;
  /** The overall coefficients that a table gives to matches with the utilities of the options */
  addedMatches?: Partial<MatchData>[];
  placeOf(path: Path): Place;
}
