import type { RemarkFragment } from '../generated/graphql.js';
import { NumberField, SelectField, TextField } from '../ui/fields.js';
import { Panel } from '../ui/page.js';
import type { Bind } from '../ui/use-fields.js';
import { FILM_UNIT, TEMPERATURE_OPTIONS } from '../units.js';
import { readDurations, type TypedOptions } from './options.js';

export const AS_IN_FILES = { value: '', label: 'As the files say' } as const;

const SEPARATORS = [
  AS_IN_FILES,
  { value: 'POINT', label: 'Point: 1,500.25' },
  { value: 'COMMA', label: 'Comma: 1.500,25' },
] as const;

const SHEET_ROLES = [
  AS_IN_FILES,
  { value: 'PERIODS', label: 'Periods' },
  { value: 'PARTS', label: 'Parts of one plant' },
] as const;

const JOININGS = [
  { value: 'AUTO', label: 'Join where evident' },
  { value: 'ALL', label: 'Join all neighbours' },
  { value: 'NONE', label: 'Keep apart' },
] as const;

interface OptionsPanelProps {
  bind: Bind<TypedOptions>;
  /** A fault that names an option is a question, and shows at that option's field. */
  faults: readonly RemarkFragment[];
  approachUnit?: string;
}

export function OptionsPanel({ bind, faults, approachUnit }: OptionsPanelProps) {
  const field = <Name extends keyof TypedOptions>(name: Name) => ({
    ...bind(name),
    fault: faults.some(({ option }) => option === name) ? 'The import needs this.' : undefined,
  });
  const durations = field('durations');
  const areNumbers = !readDurations(durations.value).some(Number.isNaN);
  return (
    <Panel title="Options" note="For what the files do not say.">
      <TextField label="Case name" {...field('name')} />
      <div className="editor-fields">
        <SelectField
          label="Temperatures in"
          options={[AS_IN_FILES, ...TEMPERATURE_OPTIONS]}
          {...field('temperatureUnit')}
        />
        <NumberField
          label="Minimum approach"
          unit={approachUnit}
          placeholder={approachUnit ? undefined : 'In the files’ degrees'}
          {...field('minApproach')}
        />
        <NumberField label="Default h" unit={FILM_UNIT} {...field('filmCoefficient')} />
        <NumberField label="Operating time" unit="h/y" {...field('operatingHours')} />
        <SelectField label="Decimal mark" options={SEPARATORS} {...field('decimalSeparator')} />
        <TextField label="Text encoding" {...field('encoding')} />
        <SelectField label="Separate tables are" options={SHEET_ROLES} {...field('sheetsAs')} />
        <SelectField label="Continuing rows" options={JOININGS} {...field('joinRows')} />
      </div>
      <TextField
        label="Period durations"
        hint="One for each period, such as 2000; 6000."
        {...durations}
        fault={areNumbers ? durations.fault : 'Enter numbers, with semicolons between them.'}
      />
      <TextField
        label="Only these sheets"
        hint="Their names, with semicolons between them."
        {...field('sheets')}
      />
    </Panel>
  );
}
