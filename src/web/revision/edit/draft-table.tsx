import { useState } from 'react';
import type { Fault } from '../../api/faults.js';
import type { DrawnCaseFragment } from '../../generated/graphql.js';
import { Button } from '../../ui/button.js';
import { CheckField } from '../../ui/fields.js';
import { amount, exact } from '../../ui/format.js';
import { Table, type Column } from '../../ui/table.js';
import { degrees } from '../../units.js';
import type { Exchanger } from '../network-data.js';
import { BLANK, BRANCH_FIELDS, type DraftExchanger, type DraftPeriod } from './draft.js';

interface DraftTableProps {
  rows: readonly DraftExchanger[];
  version: DrawnCaseFragment;
  faults: readonly Fault[];
  /** The preview's, for what a blank field comes to */
  sized: readonly Exchanger[];
  onChange: (rows: DraftExchanger[]) => void;
}

const pathOf = (fault: Fault): string => `${fault.path?.join('.')}.`;

/** A fault of a whole period shows at its duty. */
function faultAt(faults: readonly Fault[], at: number, field: string) {
  const place = `exchangers.${at}.${field}.`;
  const own = faults.filter((fault) => [pathOf(fault), `${pathOf(fault)}duty.`].includes(place));
  return { 'aria-invalid': own.length > 0, title: own.map(({ message }) => message).join('\n') || undefined };
}

export function DraftTable({ rows, version, faults, sized, onChange }: DraftTableProps) {
  const [showBranches, setShowBranches] = useState(false);
  const change = (at: number, values: Partial<DraftExchanger>) =>
    onChange(rows.with(at, { ...rows[at], ...values }));
  const control = (at: number, field: string, words: string) => ({
    'aria-label': `${words} of ${rows[at].name || `row ${at + 1}`}`,
    ...faultAt(faults, at, field),
  });
  const sizeOf = ({ name }: DraftExchanger) => sized.find((exchanger) => exchanger.name === name);

  const side = (field: 'hot' | 'cold', header: string): Column<DraftExchanger> => ({
    header,
    cell: (row, at) => (
      <select
        {...control(at, field, header)}
        value={row[field]}
        onChange={({ target }) =>
          change(at, {
            [field]: target.value,
            periods: row.periods.map((period) => ({
              ...period,
              [`${field}Out`]: BLANK,
              [`${field}Fraction`]: BLANK,
            })),
          })
        }
      >
        {version.sides
          .filter(({ kind }) => kind.toLowerCase() === field)
          .map(({ name }) => (
            <option key={name} value={name}>
              {name}
            </option>
          ))}
      </select>
    ),
  });
  const figure = (
    field: 'stage' | 'shells' | 'area' | 'xp',
    header: string,
    unit?: string,
  ): Column<DraftExchanger> => ({
    header,
    unit,
    numeric: true,
    cell: (row, at) => {
      const value = sizeOf(row)?.[field];
      const found = value === undefined ? 'auto' : (field === 'area' ? amount : exact)(value);
      return (
        <input
          {...control(at, field, header)}
          className={field === 'area' ? 'figure' : 'figure short'}
          inputMode="decimal"
          placeholder={field === 'stage' ? undefined : found}
          value={row[field].text}
          onChange={({ target }) => change(at, { [field]: { text: target.value } })}
        />
      );
    },
  });
  const inPeriods = (field: keyof DraftPeriod, words: string, unit?: string) =>
    version.periods.map(({ name }, index): Column<DraftExchanger> => ({
      header: `${words} in ${name}`,
      unit,
      numeric: true,
      cell: (row, at) => (
        <input
          {...control(at, `periods.${index}.${field}`, `${words} in ${name}`)}
          className="figure"
          inputMode="decimal"
          placeholder={field === 'duty' ? 'idle' : 'auto'}
          value={row.periods[index][field]?.text ?? ''}
          onChange={({ target }) =>
            change(at, {
              periods: row.periods.with(index, { ...row.periods[index], [field]: { text: target.value } }),
            })
          }
        />
      ),
    }));
  const fixesBranches = rows.some((row) =>
    row.periods.some((period) => BRANCH_FIELDS.some((field) => period[field]?.text)),
  );
  const temperature = degrees(version.temperatureUnit);

  return (
    <div className="draft-table">
      <Table
        label="Exchangers to edit"
        rows={rows}
        rowKey={({ key }) => key}
        rowClass={(row) =>
          faults.some((fault) => pathOf(fault).startsWith(`exchangers.${rows.indexOf(row)}.`)) && 'failed'
        }
        empty="This network has no exchangers."
        columns={[
          {
            header: 'Name',
            cell: (row, at) => (
              <input
                {...control(at, 'name', 'Name')}
                value={row.name}
                onChange={({ target }) => change(at, { name: target.value })}
              />
            ),
          },
          side('hot', 'Hot side'),
          side('cold', 'Cold side'),
          figure('stage', 'Stage'),
          ...inPeriods('duty', 'Duty', 'kW'),
          figure('shells', 'Shells'),
          figure('area', 'Area', 'm²'),
          figure('xp', 'XP'),
          ...(showBranches
            ? [
                ...inPeriods('hotFraction', 'Hot share'),
                ...inPeriods('coldFraction', 'Cold share'),
                ...inPeriods('hotOut', 'Hot outlet', temperature),
                ...inPeriods('coldOut', 'Cold outlet', temperature),
              ]
            : []),
          {
            header: 'Remove',
            hideHeader: true,
            cell: (row, at) => (
              <Button
                small
                variant="quiet"
                aria-label={`Remove ${row.name}`}
                onClick={() => onChange(rows.toSpliced(at, 1))}
              >
                Remove
              </Button>
            ),
          },
        ]}
      />
      <div className="part row">
        <CheckField
          label="Show the shares and outlets of branches"
          checked={showBranches}
          onChange={setShowBranches}
        />
        <span className="muted">
          A share, from 0 to 1, or an outlet temperature fixes a branch of a split stream. Of the two, the
          share wins on a stream with segments, and the outlet on any other.
          {fixesBranches && ' This network fixes some.'}
        </span>
        {fixesBranches && (
          <Button
            small
            onClick={() =>
              onChange(
                rows.map((row) => ({
                  ...row,
                  periods: row.periods.map(({ duty }) => ({ duty })),
                })),
              )
            }
          >
            Clear shares and outlets
          </Button>
        )}
      </div>
    </div>
  );
}
