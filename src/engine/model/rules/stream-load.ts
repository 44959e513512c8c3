import { draftSegments, draftStreams, type CaseDraft, type Entry } from '../case-draft.js';
import type { Segment, Stream } from '../case.js';
import { figure, invalid, missing, type Fault } from '../fault.js';
import { sum } from '../lists.js';
import { segmentDuties } from '../segments.js';
import { kelvinPerDegree, type TemperatureUnit } from '../units.js';

const AGREEMENT = 1e-3;

const disagree = (duty: number, other: number): boolean => Math.abs(other - duty) > AGREEMENT * duty;

/** Of a stream without segments, or of one segment that starts at `from`. */
function* loadFaults(
  { fields, given, path, label }: Entry<Segment>,
  from: number | undefined,
  unit: TemperatureUnit | undefined,
  why: string,
): Iterable<Fault> {
  const { target, heatCapacityFlow, duty } = fields;
  if (from !== undefined && from === target) {
    if ('duty' in given || heatCapacityFlow === 0) return;
    yield missing(`${label} condenses or boils, as ${why}, so it needs a duty.`, [...path, 'duty']);
  } else if (!('duty' in given) && !('heatCapacityFlow' in given)) {
    yield missing(`${label} needs a heatCapacityFlow or a duty.`, [...path, 'heatCapacityFlow']);
  } else if (from !== undefined && target !== undefined && unit) {
    if (duty === undefined || heatCapacityFlow === undefined) return;
    const implied = heatCapacityFlow * Math.abs(from - target) * kelvinPerDegree(unit);
    if (!disagree(duty, implied)) return;
    const message = `${label} has a duty of ${duty} kW, but its heatCapacityFlow makes ${figure(implied)} kW.`;
    yield invalid(`${message} Give only one of the two.`, [...path, 'duty']);
  }
}

function* segmentFaults(stream: Entry<Stream>, unit: TemperatureUnit | undefined): Iterable<Fault> {
  const entries = draftSegments(stream);
  const { supply, target, segments, duty, heatCapacityFlow } = stream.fields;
  const faults = entries.flatMap((entry, at) => [
    ...loadFaults(entry, at ? entries[at - 1].fields.target : supply, unit, 'it ends where it starts'),
  ]);
  yield* faults;
  if (faults.length || !unit || !segments || supply === undefined || target === undefined) return;

  const duties = segmentDuties({ supply, target, segments }, unit);
  const whole = sum(duties);
  for (const { path, label } of entries.filter((_, at) => whole > 0 && duties[at] === 0)) {
    yield invalid(`${label} has no duty, though other segments have. Give it one, or leave it out.`, path);
  }
  const span = Math.abs(supply - target) * kelvinPerDegree(unit);
  const stated = {
    duty,
    heatCapacityFlow: heatCapacityFlow === undefined || !span ? undefined : heatCapacityFlow * span,
  };
  for (const [field, load] of Object.entries(stated)) {
    if (load === undefined || !disagree(whole, load)) continue;
    const message = `${stream.label} has ${figure(whole)} kW in its segments, but ${figure(load)} kW by its ${field}.`;
    yield invalid(`${message} Leave the ${field} out.`, [...stream.path, field]);
  }
}

function isSwitchedOff({ duty, heatCapacityFlow, segments }: Partial<Stream>): boolean {
  return (segments ?? [{ duty, heatCapacityFlow }]).every(
    (load) => (load.duty ?? load.heatCapacityFlow) === 0,
  );
}

/** A stream's heat load must be given, and only once. */
export function* streamLoad(draft: CaseDraft): Iterable<Fault> {
  const why = 'its supply equals its target';
  for (const stream of draftStreams(draft)) {
    const { fields, given, path, label } = stream;
    if ('segments' in given) yield* segmentFaults(stream, draft.temperatureUnit);
    else yield* loadFaults(stream, fields.supply, draft.temperatureUnit, why);
    if (fields.supply === undefined || fields.supply !== fields.target) continue;
    if ('kind' in given || isSwitchedOff(fields)) continue;
    yield missing(`${label} condenses or boils, as ${why}, so it needs a kind, hot or cold.`, [
      ...path,
      'kind',
    ]);
  }
}
