import { COST_COLUMNS, utilityColumns, type GridColumn } from '../editor/columns.js';
import { BASIS_OPTIONS, COST_ROWS } from '../editor/details-panels.js';
import type { Entry } from '../editor/draft.js';
import { Grid } from '../editor/grid.js';
import { impliedBySide } from '../editor/implied.js';
import type { CellFault } from '../editor/read-draft.js';
import { NumberField, SelectField, TextField } from '../ui/fields.js';
import type { Bind } from '../ui/use-fields.js';
import { scaleOf, type ApiTemperatureUnit } from '../units.js';
import { AS_IN_FILES } from './options-panel.js';
import type { TypedOptions } from './options.js';

interface SupplementProps {
  bind: Bind<TypedOptions>;
  faults: readonly CellFault[];
  unit: ApiTemperatureUnit;
}

/** Data that a stream table seldom has and a run needs. They can as well be typed in after the import. */
export function SupplementPanel({ bind, faults, unit }: SupplementProps) {
  const scale = scaleOf(unit);
  const columns = utilityColumns(unit);
  const byName = (key: string) => columns.filter((column) => column.key === 'name' || column.key === key);
  const grid = (
    label: string,
    noun: string,
    list: { value: Entry[]; onChange: (rows: Entry[]) => void },
    shown: GridColumn[],
    rowNames?: string[],
  ) => (
    <>
      <h3>{label}</h3>
      <Grid
        label={label}
        noun={noun}
        columns={shown}
        rows={list.value}
        onChange={list.onChange}
        faults={faults}
        scale={scale}
        rowNames={rowNames}
        implied={(row, key) => impliedBySide(row, key, scale)}
      />
    </>
  );
  return (
    <details className="panel supplement">
      <summary>Add utilities, film coefficients, prices and costs</summary>
      {grid('Utilities for every period', 'utility', bind('utilities'), columns)}
      {grid('Film coefficients by name', 'coefficient', bind('filmCoefficients'), byName('h'))}
      {grid('Prices by name', 'price', bind('prices'), byName('cost'))}
      {grid('Costs of exchangers', 'Applies to', bind('costLaws'), COST_COLUMNS, COST_ROWS)}
      <div className="editor-fields panel-body">
        <NumberField label="Annualisation factor" unit="1/y" {...bind('annualisationFactor')} />
        <SelectField label="Price shells" options={[AS_IN_FILES, ...BASIS_OPTIONS]} {...bind('basis')} />
        <NumberField label="Piping between zones" unit="an exchanger" {...bind('crossZone')} />
        <NumberField label="Carbon price" unit="/t" {...bind('carbonPrice')} />
        <TextField label="Currency" placeholder="Such as EUR" {...bind('currency')} />
      </div>
    </details>
  );
}
