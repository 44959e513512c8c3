import { draftStreams, draftUtilities, type CaseDraft } from '../case-draft.js';
import { invalid, type Fault } from '../fault.js';

/** What is hot cools down, and what is cold warms up. */
export function* direction(draft: CaseDraft): Iterable<Fault> {
  for (const { fields, path, label } of [...draftStreams(draft), ...draftUtilities(draft)]) {
    const { kind, supply, target } = fields;
    if (!kind || supply === undefined || target === undefined) continue;
    if (kind === 'hot' ? target > supply : target < supply) {
      const change = kind === 'hot' ? 'warms' : 'cools';
      yield invalid(`${label} is ${kind}, but it ${change} from ${supply} to ${target}.`, [...path, 'kind']);
    }
  }
}
