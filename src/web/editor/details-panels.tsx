import { useState } from 'react';
import { Button } from '../ui/button.js';
import { Dialog } from '../ui/dialog.js';
import { SelectField, TextArea, TextField } from '../ui/fields.js';
import { Panel } from '../ui/page.js';
import { degrees, difference, scaleOf, TEMPERATURE_OPTIONS, type ApiTemperatureUnit } from '../units.js';
import { cellId } from './cell-focus.js';
import { COST_COLUMNS } from './columns.js';
import { convertDraft } from './convert-draft.js';
import { cellOf, withCells, type Draft } from './draft.js';
import { Grid } from './grid.js';
import { MatchDataPanel } from './list-panels.js';
import { AddSelect, useShown } from './optional-parts.js';
import type { PartProps } from './part-props.js';

export const COST_ROWS = ['Exchangers', 'Heaters', 'Coolers'];

export const BASIS_OPTIONS = [
  { value: 'SHELL', label: 'Each shell by its own area' },
  { value: 'EXCHANGER', label: 'All shells as one' },
] as const;

function detail({ draft, onChange, faults }: PartProps, key: string) {
  return {
    'data-cell': cellId(draft.details, key),
    value: cellOf(draft.details, key),
    fault: faults.find((fault) => fault.entry?.id === draft.details.id && fault.key === key)?.message,
    onChange: (value: string) =>
      onChange?.({ ...draft, details: withCells(draft.details, { [key]: value }) }),
  };
}

function UnitField({ draft, onChange }: PartProps) {
  const [wanted, setWanted] = useState<ApiTemperatureUnit | null>(null);
  const hasTemperatures = draft.periods.some(({ streams, utilities }) => streams.length + utilities.length);
  function settle(next: Draft): void {
    onChange?.(next);
    setWanted(null);
  }
  return (
    <>
      <SelectField
        label="Temperatures in"
        options={TEMPERATURE_OPTIONS}
        value={draft.unit}
        disabled={!onChange}
        onChange={(unit) => (hasTemperatures ? setWanted(unit) : settle(convertDraft(draft, unit)))}
      />
      {wanted && (
        <Dialog title={`Change to ${degrees(wanted)}`} onClose={() => setWanted(null)}>
          <div className="stack">
            <p>
              Convert the temperatures if they are right in {degrees(draft.unit)}. Keep the numbers if they
              were meant in {degrees(wanted)} all along.
            </p>
            <div className="row">
              <Button variant="primary" onClick={() => settle(convertDraft(draft, wanted))}>
                Convert
              </Button>
              <Button onClick={() => settle({ ...draft, unit: wanted })}>Keep the numbers</Button>
              <Button onClick={() => setWanted(null)}>Cancel</Button>
            </div>
          </div>
        </Dialog>
      )}
    </>
  );
}

export function DetailsPanel(props: PartProps) {
  const readOnly = !props.onChange;
  return (
    <Panel title="Case">
      <TextField label="Case name" readOnly={readOnly} {...detail(props, 'name')} />
      <div className="editor-fields">
        <UnitField {...props} />
        <TextField
          label="Minimum approach"
          unit={difference(props.draft.unit)}
          inputMode="decimal"
          readOnly={readOnly}
          {...detail(props, 'minApproach')}
        />
        <TextField
          label="Currency"
          placeholder={readOnly ? undefined : 'Such as EUR'}
          readOnly={readOnly}
          {...detail(props, 'currency')}
        />
      </div>
      <TextArea label="Source of the data" readOnly={readOnly} {...detail(props, 'source')} />
    </Panel>
  );
}

const MORE_COSTS = [
  {
    key: 'crossZone',
    header: 'Piping between zones',
    unit: (currency: string) => `${currency} an exchanger`.trim(),
  },
  { key: 'carbonPrice', header: 'Carbon price', unit: (currency: string) => `${currency}/t` },
];

const MATCH_DATA = { key: 'matches', header: 'U or piping of single matches' };

export function CostsPanel(props: PartProps) {
  const { draft, onChange, faults } = props;
  const perShell = cellOf(draft.details, 'basis') !== 'EXCHANGER';
  const law = perShell ? 'shells × coefficient × (area / shells)' : 'coefficient × area';
  const shown = useShown([
    ...MORE_COSTS.map(({ key }) => key).filter((key) => cellOf(draft.details, key)),
    ...(draft.matches?.length ? [MATCH_DATA.key] : []),
  ]);
  const hidden = [...MORE_COSTS, MATCH_DATA].filter(({ key }) => !shown.has(key));
  return (
    <>
      <Panel
        flush
        actions={onChange && <AddSelect label="More cost data" choices={hidden} onAdd={shown.add} />}
        title="Exchanger costs"
        note={
          <>
            Installed cost = fixed + {law}
            <sup>exponent</sup>, with the area in m² and in the currency of the prices.
          </>
        }
      >
        <Grid
          label="Exchanger costs"
          noun="Applies to"
          rowNames={COST_ROWS}
          columns={COST_COLUMNS}
          rows={draft.costLaws}
          onChange={onChange && ((costLaws) => onChange({ ...draft, costLaws }))}
          faults={faults}
          scale={scaleOf(draft.unit)}
          implied={(_, key) => cellOf(draft.costLaws[0], key)}
        />
        <div className="editor-fields">
          <TextField
            label="Annualisation factor"
            unit="1/y"
            inputMode="decimal"
            readOnly={!onChange}
            {...detail(props, 'annualisationFactor')}
          />
          <SelectField<string>
            label="Price shells"
            options={BASIS_OPTIONS}
            disabled={!onChange}
            {...detail(props, 'basis')}
          />
          {MORE_COSTS.filter(({ key }) => shown.has(key)).map(({ key, header, unit }) => (
            <TextField
              key={key}
              label={header}
              unit={unit(cellOf(draft.details, 'currency'))}
              inputMode="decimal"
              readOnly={!onChange}
              {...detail(props, key)}
            />
          ))}
        </div>
      </Panel>
      {shown.has(MATCH_DATA.key) && (
        <div className="match-data">
          <MatchDataPanel {...props} />
        </div>
      )}
    </>
  );
}
