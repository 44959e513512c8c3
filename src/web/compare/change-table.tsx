import { useState } from 'react';
import type { ChangesFragment, ExchangerChangeFragment } from '../generated/graphql.js';
import { ExchangerLink } from '../revision/exchanger-link.js';
import { matchWords } from '../revision/network-data.js';
import { StatusBadge } from '../ui/badge.js';
import { Button } from '../ui/button.js';
import { CheckField } from '../ui/fields.js';
import { amount, counted, decimals, exact, money, NONE, perYear, signed } from '../ui/format.js';
import { Panel } from '../ui/page.js';
import { Table } from '../ui/table.js';
import { degrees } from '../units.js';
import { FromTo } from './delta.js';

interface ChoosingChange {
  chosen: ExchangerChangeFragment | undefined;
  onChoose: (change: ExchangerChangeFragment) => void;
}

export const changeName = ({ from, to }: ExchangerChangeFragment): string => (to ?? from)?.name ?? NONE;

export function changeMatch({ from, to }: ExchangerChangeFragment): string {
  const exchanger = to ?? from;
  return exchanger ? matchWords(exchanger) : NONE;
}

const aspectWords = (aspect: string) => (aspect.length > 2 ? aspect.toLowerCase() : aspect);

export function ChangeTable({
  diff,
  period,
  chosen,
  onChoose,
}: ChoosingChange & { diff: ChangesFragment; period: string }) {
  const [showAll, setShowAll] = useState(false);
  const changed = diff.exchangers.filter(({ change }) => change !== 'UNCHANGED');
  const unchanged = diff.exchangers.length - changed.length;
  const inPeriod = (row: ExchangerChangeFragment) =>
    row.periods.find((result) => result.period.name === period);
  return (
    <Panel
      flush
      title="Changes"
      note="Exchangers are paired by their streams and position, whatever their names."
      actions={
        unchanged > 0 && (
          <CheckField
            label={`Show ${counted(unchanged, 'unchanged exchanger')}`}
            checked={showAll}
            onChange={setShowAll}
          />
        )
      }
    >
      <Table
        label="Changed exchangers"
        rows={showAll ? diff.exchangers : changed}
        rowClass={(row) => row === chosen && 'selected'}
        empty="No exchanger was added, removed or changed."
        columns={[
          {
            header: 'Exchanger',
            cell: (row) => (
              <div className="quantity">
                <ExchangerLink
                  name={changeName(row)}
                  selected={row === chosen ? changeName(row) : null}
                  onChoose={() => onChoose(row)}
                />{' '}
                <span className="muted">{changeMatch(row)}</span>
                {row.from && row.to && row.from.name !== row.to.name && (
                  <span className="muted">, was {row.from.name}</span>
                )}
              </div>
            ),
          },
          {
            header: 'Change',
            cell: ({ change, aspects }) => (
              <>
                <StatusBadge status={change} />{' '}
                <span className="hint">{aspects.map(aspectWords).join(', ')}</span>
              </>
            ),
          },
          {
            header: 'Shells',
            numeric: true,
            cell: ({ shells }) => <FromTo of={shells} format={decimals(0)} />,
          },
          { header: 'XP', numeric: true, cell: ({ xp }) => <FromTo of={xp} format={exact} /> },
          { header: 'Area', unit: 'm²', cell: ({ area }) => <FromTo of={area} format={amount} /> },
          {
            header: `Duty in ${period}`,
            unit: 'kW',
            cell: (row) => {
              const result = inPeriod(row);
              return result ? <FromTo of={result.duty} format={amount} /> : NONE;
            },
          },
          diff.areCostsComparable && {
            header: 'Cost change',
            unit: perYear(diff.currency),
            cell: ({ totalAnnualCost }) => signed(totalAnnualCost.delta, money),
          },
        ]}
      />
    </Panel>
  );
}

const TERMINALS = [
  ['hotIn', 'Hot in'],
  ['hotOut', 'Hot out'],
  ['coldIn', 'Cold in'],
  ['coldOut', 'Cold out'],
] as const;

/** One exchanger's figures on both sides, in every period. */
export function PeriodChanges({
  diff,
  change,
  onClose,
}: {
  diff: ChangesFragment;
  change: ExchangerChangeFragment;
  onClose: () => void;
}) {
  type Row = ExchangerChangeFragment['periods'][number];
  const temperature = degrees(diff.temperatureUnit);
  return (
    <Panel
      title={`${changeName(change)} by period`}
      note={changeMatch(change)}
      actions={
        <>
          <StatusBadge status={change.change} />
          <Button small onClick={onClose}>
            Close
          </Button>
        </>
      }
      flush
    >
      <Table<Row>
        label={`Changes to ${changeName(change)}`}
        rows={change.periods}
        columns={[
          { header: 'Period', cell: ({ period }) => period.name },
          { header: 'Duty', unit: 'kW', cell: ({ duty }) => <FromTo of={duty} format={amount} /> },
          ...TERMINALS.map(([field, header]) => ({
            header,
            unit: temperature,
            cell: (row: Row) => <FromTo of={row[field]} format={decimals(1)} />,
          })),
          { header: 'FT', numeric: true, cell: ({ ft }) => <FromTo of={ft} format={decimals(3)} /> },
          {
            header: 'Shells required',
            numeric: true,
            cell: (row) => <FromTo of={row.requiredShells} format={decimals(0)} />,
          },
          {
            header: 'Area required',
            unit: 'm²',
            cell: (row) => <FromTo of={row.requiredArea} format={amount} />,
          },
        ]}
      />
    </Panel>
  );
}
