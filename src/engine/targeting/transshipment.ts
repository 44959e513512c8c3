import { LinearModel, type Term } from '../highs.js';
import type { Intervals } from './intervals.js';
import type { MatchClasses } from './match-classes.js';
import type { Piece } from './pieces.js';

/** A variable for heat of some streams, in one interval, that nothing serves. It is held at 0. */
export interface Unserved {
  variable: number;
  streams: Piece[];
  interval: number;
  /** All that those streams have there */
  duty: number;
}

export interface Transshipment {
  model: LinearModel;
  loads: Map<Piece, number>;
  unserved: Unserved[];
}

/**
 * The transshipment LP of Papoulias and Grossmann, without an objective. Each class of hot sides
 * passes its heat down the intervals, and gives it to the classes of cold sides that it may match.
 * A utility is a stream of unknown flow, whose heat is spread evenly from supply to target; its
 * piece's duty is the most that it may have. Any part of a soft stream's heat may stay unused.
 */
export function transshipment(intervals: Intervals, classes: MatchClasses): Transshipment {
  const model = new LinearModel();
  const loads = new Map<Piece, number>();
  const unserved: Unserved[] = [];

  // In each interval: heat exchanged + heat unserved − the utilities' heat = the streams' heat.
  const balancesOf = (members: Piece[]) => {
    const streams = members.filter(({ side }) => !side.isUtility && !side.isSoft);
    const balances = Array.from(intervals.duties(streams), (duty, interval) => {
      if (duty === 0) return { duty, terms: [] as Term[] };
      const variable = model.variable({ upper: 0 });
      unserved.push({ variable, streams, interval, duty });
      return { duty, terms: [[variable, 1]] as Term[] };
    });
    intervals.duties(members.filter(({ side }) => side.isSoft)).forEach((duty, interval) => {
      if (duty === 0) return;
      balances[interval].duty += duty;
      balances[interval].terms.push([model.variable({ upper: duty }), 1]);
    });
    for (const utility of members.filter(({ side }) => side.isUtility)) {
      const load = model.variable({ upper: utility.duty });
      loads.set(utility, load);
      intervals.spread({ ...utility, duty: 1 }, (at, share) => balances[at].terms.push([load, -share]));
    }
    return balances;
  };

  const sinks = classes.cold.map(balancesOf);
  const takesHeat = sinks.map((balances) => balances.map(({ terms }) => terms.length > 0));
  for (const members of classes.hot) {
    const partners = [...sinks.keys()].filter((sink) => classes.mayMatch(members[0], classes.cold[sink][0]));
    let residual: number | null = null;
    for (const [interval, { duty, terms }] of balancesOf(members).entries()) {
      const takers = partners.filter((sink) => takesHeat[sink][interval]);
      if (terms.length === 0 && (residual === null || takers.length === 0)) continue;
      for (const sink of takers) {
        const exchanged: Term = [model.variable(), 1];
        terms.push(exchanged);
        sinks[sink][interval].terms.push(exchanged);
      }
      if (residual !== null) terms.push([residual, -1]);
      residual = model.variable();
      model.equal([...terms, [residual, 1]], duty);
    }
    if (residual !== null) model.change(residual, { upper: 0 });
  }
  for (const { duty, terms } of sinks.flat()) if (terms.length) model.equal(terms, duty);
  return { model, loads, unserved };
}
