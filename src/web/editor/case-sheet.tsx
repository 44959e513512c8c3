import { useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { counted } from '../ui/format.js';
import { Notice } from '../ui/states.js';
import { focusCell } from './cell-focus.js';
import { CostsPanel, DetailsPanel } from './details-panels.js';
import { cellOf } from './draft.js';
import { ForbiddenMatchesPanel, PeriodsPanel } from './list-panels.js';
import type { PartProps } from './part-props.js';
import type { CellFault } from './read-draft.js';
import { SidesPanels } from './sides-panels.js';

/** All the data of a case, to read or to edit. `footer` stays in view, with the list of faults. */
export function CaseSheet({ footer, ...part }: PartProps & { footer?: ReactNode }) {
  const { draft, faults } = part;
  const [periodId, setPeriodId] = useState('');
  const period = draft.periods.find(({ id }) => id === periodId) ?? draft.periods[0];

  function goTo({ entry, key = 'name', periodId: id }: CellFault): void {
    if (id) flushSync(() => setPeriodId(id));
    if (entry) focusCell(entry, key);
  }
  function inWords({ code, message, periodId: id }: CellFault): string {
    const owner = draft.periods.find((each) => each.id === id);
    // The server's faults name their period themselves.
    return owner && !code && draft.periods.length > 1 ? `${cellOf(owner, 'name')} · ${message}` : message;
  }

  return (
    <>
      <div className="with-side">
        <div className="stack">
          <SidesPanels {...part} period={period} onPeriod={setPeriodId} />
          <CostsPanel {...part} />
        </div>
        <div className="stack">
          <DetailsPanel {...part} />
          <PeriodsPanel {...part} shown={period} />
          <ForbiddenMatchesPanel {...part} />
        </div>
      </div>
      {footer && (
        <div className="save-bar">
          {faults.length > 0 && (
            <Notice tone="bad" title={`${counted(faults.length, 'fault')} to mend. Nothing was saved.`}>
              <ul>
                {faults.map((fault, at) => (
                  <li key={at}>
                    <button type="button" className="fault-link" onClick={() => goTo(fault)}>
                      {inWords(fault)}
                    </button>
                  </li>
                ))}
              </ul>
            </Notice>
          )}
          {footer}
        </div>
      )}
    </>
  );
}
