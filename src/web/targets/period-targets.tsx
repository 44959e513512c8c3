import { drawCompositeCurves, drawGrandCompositeCurve } from '../../drawing/index.js';
import type { PeriodTargetFragment } from '../generated/graphql.js';
import { Chart } from '../ui/drawing.js';
import { amount, fixed, money, NONE, percent, perYear, TONNES_A_YEAR } from '../ui/format.js';
import { Panel } from '../ui/page.js';
import { PeriodSwitch, usePeriod } from '../ui/period-switch.js';
import { Table } from '../ui/table.js';
import { degrees, scaleOf, type ApiTemperatureUnit } from '../units.js';

const pinchesOf = ({ pinches }: PeriodTargetFragment) =>
  pinches.length
    ? pinches.map(({ hot, cold }) => (
        <div key={hot}>
          {fixed(hot, 1)} / {fixed(cold, 1)}
        </div>
      ))
    : 'None';

function loadsOf({ utilities }: PeriodTargetFragment) {
  if (!utilities) return NONE;
  const used = utilities.loads
    .filter(({ duty }) => duty > 0)
    .map(({ name, duty }) => `${name} ${amount(duty)}`);
  return (
    <div className="roomy-cell">
      {used.join(' · ') || 'None'}
      {!utilities.honoursForbiddenMatches && <small>Without the forbidden matches</small>}
    </div>
  );
}

interface PeriodTargetsProps {
  periods: readonly PeriodTargetFragment[];
  unit: ApiTemperatureUnit;
  currency: string | null;
  note: string;
}

export function PeriodTargets({ periods, unit, currency, note }: PeriodTargetsProps) {
  const choice = usePeriod(periods.map(({ period }) => period));
  const shown = periods[choice.names.indexOf(choice.name)];
  const curves = { ...shown, period: choice.name };
  return (
    <>
      <Panel flush title="Targets by period" note={note}>
        <Table
          label="Targets by period"
          rows={periods}
          columns={[
            { header: 'Period', cell: ({ period }) => period.name },
            { header: 'Share', numeric: true, cell: ({ period }) => percent(period.share) },
            { header: 'Heating', unit: 'kW', cell: (row) => amount(row.hotUtility) },
            { header: 'Cooling', unit: 'kW', cell: (row) => amount(row.coldUtility) },
            { header: 'Recovery', unit: 'kW', cell: (row) => amount(row.heatRecovery) },
            { header: 'Pinch, hot / cold', unit: degrees(unit), cell: pinchesOf },
            { header: 'Exchangers', numeric: true, cell: (row) => row.units },
            { header: 'Shells', numeric: true, cell: (row) => fixed(row.shells, 0) },
            { header: 'Area', unit: 'm²', cell: (row) => amount(row.area) },
            { header: 'Utility cost', unit: perYear(currency), cell: (row) => money(row.utilities?.cost) },
            periods.some(({ utilities }) => utilities?.emissions != null) && {
              header: 'CO₂',
              unit: TONNES_A_YEAR,
              cell: (row) => amount(row.utilities?.emissions),
            },
            { header: 'Cheapest utilities', unit: 'kW', numeric: false, cell: loadsOf },
          ]}
        />
      </Panel>
      <div className="columns level">
        <Panel title={`Composite curves in ${choice.name}`} actions={<PeriodSwitch period={choice} />}>
          <Chart height={380} draw={(size) => drawCompositeCurves(curves, scaleOf(unit), size)} />
        </Panel>
        <Panel title={`Grand composite curve in ${choice.name}`}>
          <Chart height={380} draw={(size) => drawGrandCompositeCurve(curves, scaleOf(unit), size)} />
        </Panel>
      </div>
    </>
  );
}
