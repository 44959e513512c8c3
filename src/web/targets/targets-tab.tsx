import { useState } from 'react';
import { useLoad } from '../api/use-load.js';
import { useCase } from '../case/case-layout.js';
import { TargetsDocument, type TargetCostFragment } from '../generated/graphql.js';
import { CONFIGURATION_OPTIONS } from '../run/words.js';
import { NumberField, SelectField } from '../ui/fields.js';
import { Stats } from '../ui/figures.js';
import { amount, exact, fixed, money, PER_YEAR } from '../ui/format.js';
import { readNumber } from '../ui/read-number.js';
import { Faults, Loaded } from '../ui/states.js';
import { useSettled } from '../ui/use-settled.js';
import { useSearchParam } from '../ui/use-url.js';
import { difference } from '../units.js';
import { PeriodTargets } from './period-targets.js';
import { SweepPanel } from './sweep-panel.js';

function Overall({ target, isMultiperiod }: { target: TargetCostFragment; isMultiperiod: boolean }) {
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
          unit: PER_YEAR,
          note: 'No network pays less',
        },
        {
          label: 'Total cost',
          value: money(target.totalAnnualCost),
          unit: PER_YEAR,
          note: 'An estimate, not a bound',
        },
      ]}
    />
  );
}

export function TargetsTab() {
  const version = useCase().currentVersion;
  const { id, temperatureUnit: unit } = version;
  const [wanted, setWanted] = useSearchParam('configuration');
  const configuration = wanted === 'ONE_ONE' ? wanted : 'ONE_TWO';
  const [typed, setTyped] = useState('');
  const approach = readNumber(useSettled(typed));
  const minApproach = Number.isNaN(approach) ? null : approach;
  const load = useLoad(TargetsDocument, { id, configuration, minApproach }, { fixed: true });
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
      </div>
      <Loaded load={load} waiting="Working out the targets…">
        {({ caseVersion }) =>
          caseVersion && (
            <>
              <Faults tone="warn" title="Some targets cannot be given" faults={caseVersion.targets.missing} />
              <Overall target={caseVersion.targets.overall} isMultiperiod={version.periods.length > 1} />
              <PeriodTargets
                periods={caseVersion.targets.periods}
                unit={unit}
                note={`At a minimum approach of ${exact(caseVersion.targets.minApproach)} ${difference(unit)} and XP ${caseVersion.targets.xp}.`}
              />
            </>
          )
        }
      </Loaded>
      <SweepPanel version={version} configuration={configuration} />
    </>
  );
}
