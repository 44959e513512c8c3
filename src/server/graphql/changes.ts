import { FaultList, userError } from './user-error.js';

const MAX_CHANGES = 1000;

/** For each field of a change, what applies its value. */
type Appliers<Change> = { [Key in keyof Change]-?: (value: NonNullable<Change[Key]>) => void };

/** Applies steps that each give exactly one field, in order. Faults have the path `changes`. */
export function applyChanges<Change extends object>(changes: Change[], appliers: Appliers<Change>): void {
  if (changes.length > MAX_CHANGES) {
    throw userError('LIMIT_EXCEEDED', `An edit is limited to ${MAX_CHANGES} changes.`, ['changes']);
  }
  const faults = new FaultList();
  const keys = Object.keys(appliers) as (keyof Change & string)[];
  changes.forEach((change, at) => {
    const steps = keys.flatMap((key) => (change[key] == null ? [] : [{ key, value: change[key] }]));
    if (steps.length === 1) {
      const [{ key, value }] = steps;
      faults.attempt(['changes', at, key], () => appliers[key](value));
    } else {
      const message = `Change ${at + 1} must give exactly one field, not ${steps.length}.`;
      faults.add('INVALID', message, ['changes', at]);
    }
  });
  faults.settle();
}
