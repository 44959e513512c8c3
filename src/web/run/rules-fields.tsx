import type { Configuration, DesignRulesInput } from '../generated/graphql.js';
import { CheckField, NumberField, SelectField } from '../ui/fields.js';
import { numberText, readNumber } from '../ui/read-number.js';
import type { Bind } from '../ui/use-fields.js';
import { CONFIGURATION_OPTIONS } from './words.js';

export function rulesText(rules?: DesignRulesInput) {
  const configuration: Configuration = rules?.configuration ?? 'ONE_TWO';
  return {
    configuration,
    xp: numberText(rules?.xp ?? 0.9),
    maxShells: numberText(rules?.maxShells ?? 8),
    minFt: numberText(rules?.minFt),
    maxShellArea: numberText(rules?.maxShellArea),
    allowCrossZone: rules?.allowCrossZone ?? true,
  };
}

type RulesText = ReturnType<typeof rulesText>;

export const readRules = (text: RulesText): DesignRulesInput => ({
  configuration: text.configuration,
  xp: readNumber(text.xp),
  maxShells: readNumber(text.maxShells),
  minFt: readNumber(text.minFt),
  maxShellArea: readNumber(text.maxShellArea),
  allowCrossZone: text.allowCrossZone,
});

/** What every exchanger must obey. */
export function RulesFields({ bind }: { bind: Bind<RulesText> }) {
  return (
    <>
      <SelectField label="Exchanger type" options={CONFIGURATION_OPTIONS} {...bind('configuration')} />
      <NumberField
        label="XP"
        required
        hint="Share of the largest P that one shell may use."
        {...bind('xp')}
      />
      <NumberField label="Most shells in series" whole required {...bind('maxShells')} />
      <NumberField label="Least FT" placeholder="No limit" {...bind('minFt')} />
      <NumberField label="Largest shell" unit="m²" placeholder="No limit" {...bind('maxShellArea')} />
    </>
  );
}

/** Only a case with several zones is asked. */
export function CrossZoneField({
  zones,
  value,
  onChange,
}: {
  zones: readonly string[];
  value: boolean;
  onChange: (isAllowed: boolean) => void;
}) {
  return (
    zones.length > 1 && (
      <CheckField label="Exchangers may join two zones" checked={value} onChange={onChange} />
    )
  );
}
