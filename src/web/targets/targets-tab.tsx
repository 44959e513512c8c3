import { useState } from 'react';
import { useLoad } from '../api/use-load.js';
import { useCase } from '../case/case-layout.js';
import { TargetsDocument, type TargetCostFragment } from '../generated/graphql.js';
import { CrossZoneField } from '../run/rules-fields.js';
import { CONFIGURATION_OPTIONS } from '../run/words.js';
import { NumberField, SelectField } from '../ui/fields.js';
import { Stats } from '../ui/figures.js';
import { amount, exact, fixed, money, perYear, TONNES_A_YEAR } from '../ui/format.js';
import { readNumber } from '../ui/read-number.js';
import { Faults, Loaded } from '../ui/states.js';
import { useSettled } from '../ui/use-settled.js';
import { useSearchParam } from '../ui/use-url.js';
import { difference } from '../units.js';
import { PeriodTargets } from './period-targets.js';
import { SweepPanel } from './sweep-panel.js';
import { ZoneTargets } from './zone-targets.js';

interface OverallProps {
  target: TargetCostFragment;
  emissions: number | null;
  currency: string | null;
  isMultiperiod: boolean;
}

function Overall({ target, emissions, currency, isMultiperiod }: OverallProps) {
  const [mean, largest] = isMultiperiod ? ['Mean over the year', 'Largest of any period'] : [];
  return (
    <Stats
      items={[
        { label: 'Least heating', value: amount(target.hotUtility), unit: 'kW', note: mean },
        { label: 'Least cooling', value: amount(target.coldUtility), unit: 'kW', note: mean },
        {
          label: 'Exchangers / shells',
          value: `${target.units} / ${fixed(target.shells, 0)}`,
          note: largest,
        },
        { label: 'Area', value: amount(target.area), unit: 'm²', note: largest },
        {
          label: 'Utility cost',
          value: money(target.operatingCost),
          unit: perYear(currency),
          note: 'No network pays less',
        },
        {
          label: 'Total cost',
          value: money(target.totalAnnualCost),
          unit: perYear(currency),
          note: 'An estimate, not a bound',
        },
        emissions !== null && {
          label: 'CO₂',
          value: amount(emissions),
          unit: TONNES_A_YEAR,
          note: 'At the least utility cost',
        },
      ]}
    />
  );
}

export function TargetsTab() {
  const version = useCase().currentVersion;
  const { id, temperatureUnit: unit, currency } = version;
  const [wanted, setWanted] = useSearchParam('configuration');
  const configuration = wanted === 'ONE_ONE' ? wanted : 'ONE_TWO';
  const [zones, setZones] = useSearchParam('zones');
  const allowCrossZone = zones !== 'apart';
  const [typed, setTyped] = useState('');
  const approach = readNumber(useSettled(typed));
  const minApproach = Number.isNaN(approach) ? null : approach;
  const load = useLoad(TargetsDocument, { id, configuration, minApproach, allowCrossZone }, { fixed: true });
  return (
    <>
      <div className="row bottom">
        <SelectField
          label="Exchanger type"
          options={CONFIGURATION_OPTIONS}
          value={configuration}
          onChange={setWanted}
        />
        <NumberField
          label="Try another minimum approach"
          unit={difference(unit)}
          placeholder={exact(version.minApproach)}
          value={typed}
          onChange={setTyped}
        />
        <CrossZoneField
          zones={version.zones}
          value={allowCrossZone}
          onChange={(isAllowed) => setZones(isAllowed ? null : 'apart')}
        />
      </div>
      <Loaded load={load} waiting="Working out the targets…">
        {({ caseVersion }) =>
          caseVersion && (
            <>
              <Faults tone="warn" title="Some targets cannot be given" faults={caseVersion.targets.missing} />
              <Overall
                target={caseVersion.targets.overall}
                emissions={caseVersion.targets.emissions}
                currency={currency}
                isMultiperiod={version.periods.length > 1}
              />
              <PeriodTargets
                periods={caseVersion.targets.periods}
                unit={unit}
                currency={currency}
                note={`At a minimum approach of ${exact(caseVersion.targets.minApproach)} ${difference(unit)} and XP ${caseVersion.targets.xp}.`}
              />
              {caseVersion.targets.crossZoneSaving && (
                <ZoneTargets
                  periods={caseVersion.targets.periods}
                  saving={caseVersion.targets.crossZoneSaving}
                  currency={currency}
                />
              )}
            </>
          )
        }
      </Loaded>
      <SweepPanel version={version} configuration={configuration} allowCrossZone={allowCrossZone} />
    </>
  );
}
