import { draftStreams, draftUtilities, type CaseDraft } from '../case-draft.js';
import { invalid, type Fault } from '../fault.js';
import { absoluteZero, temperatureSymbol } from '../units.js';

export function* aboveAbsoluteZero(draft: CaseDraft): Iterable<Fault> {
  const unit = draft.temperatureUnit;
  if (!unit) return;
  for (const { fields, path, label } of [...draftStreams(draft), ...draftUtilities(draft)]) {
    for (const end of ['supply', 'target'] as const) {
      const temperature = fields[end];
      if (temperature === undefined || temperature >= absoluteZero(unit)) continue;
      const message = `${label} has a ${end} of ${temperature} ${temperatureSymbol(unit)}, below absolute zero.`;
      yield invalid(message, [...path, end]);
    }
  }
}
