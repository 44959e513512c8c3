import { useMemo } from 'react';
import { useSearchParams } from 'react-router';
import { diffMarks } from '../../drawing/index.js';
import type { ChangesFragment, ExchangerChangeFragment } from '../generated/graphql.js';
import { GridView } from '../revision/grid-view.js';
import { PeriodSwitch, type PeriodChoice } from '../ui/period-switch.js';
import '../revision/revision.css';
import { Panel } from '../ui/page.js';
import { changeName, ChangeTable, PeriodChanges } from './change-table.js';
import './compare.css';
import { CostSources } from './cost-sources.js';
import { EmissionsChange } from './emissions-change.js';

interface DiffViewProps {
  diff: ChangesFragment;
  labels: Record<'from' | 'to', string>;
  period: PeriodChoice;
  /** On the diagram of `to` */
  badges?: ReadonlyMap<string, number>;
}

const SIDES = ['from', 'to'] as const;
const CHANGES = { ADDED: 'added', REMOVED: 'removed', CHANGED: 'changed', UNCHANGED: 'unchanged' } as const;

export const periodsOf = ({ from, to }: ChangesFragment) => [
  ...to.caseVersion.periods,
  ...from.caseVersion.periods,
];

/** The address names an exchanger by its name in `to`, or under `removed` by the name that it had. */
function useChosenChange({ exchangers }: ChangesFragment) {
  const [params, setParams] = useSearchParams();
  const [name, removed] = [params.get('exchanger'), params.get('removed')];
  const chosen = exchangers.find(({ from, to }) =>
    to ? to.name === name : name === null && from?.name === removed,
  );
  function onChoose(row: ExchangerChangeFragment | null): void {
    const others = [...params].filter(([key]) => key !== 'exchanger' && key !== 'removed');
    if (row) others.push([row.to ? 'exchanger' : 'removed', changeName(row)]);
    setParams(others, {
      replace: true,
      preventScrollReset: true,
    });
  }
  return { chosen, onChoose };
}

function Causes({ title, changes }: { title: string; changes: readonly { description: string }[] }) {
  if (!changes.length) return null;
  return (
    <Panel title={title}>
      <ul className="bullets">
        {changes.map(({ description }, at) => (
          <li key={at}>{description}</li>
        ))}
      </ul>
    </Panel>
  );
}

export function DiffView({ diff, labels, period, badges }: DiffViewProps) {
  const { chosen, onChoose } = useChosenChange(diff);
  const marks = useMemo(() => {
    const changes = diff.exchangers.map((row) => ({ ...row, change: CHANGES[row.change] }));
    return { from: diffMarks(changes, 'from'), to: diffMarks(changes, 'to') };
  }, [diff]);
  return (
    <div className="stack">
      <Panel title="Grid diagrams" note={diff.summary} actions={<PeriodSwitch period={period} />} flush>
        <div className="diagram-pair">
          {SIDES.map((side) => (
            <GridView
              key={side}
              captioned
              label={labels[side]}
              version={diff[side].caseVersion}
              exchangers={diff[side].exchangers}
              period={period.name}
              marks={marks[side]}
              badges={side === 'to' ? badges : undefined}
              selected={chosen?.[side]?.name}
              onChoose={(name) => diff.exchangers.filter((row) => row[side]?.name === name).forEach(onChoose)}
            />
          ))}
        </div>
      </Panel>
      <ChangeTable diff={diff} period={period.name} chosen={chosen} onChoose={onChoose} />
      {chosen && (
        <div className="period-changes">
          <PeriodChanges diff={diff} change={chosen} onClose={() => onChoose(null)} />
        </div>
      )}
      {diff.areCostsComparable && <CostSources diff={diff} />}
      <EmissionsChange diff={diff} />
      {diff.caseChanges.length + diff.settingsChanges.length > 0 && (
        <div className="columns">
          <Causes title="Changes in the case data" changes={diff.caseChanges} />
          <Causes title="Changes in the settings" changes={diff.settingsChanges} />
        </div>
      )}
    </div>
  );
}
