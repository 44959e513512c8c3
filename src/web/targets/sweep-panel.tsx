import { drawApproachSweep } from '../../drawing/index.js';
import { useLoad } from '../api/use-load.js';
import { SweepDocument, type CaseHeadFragment, type Configuration } from '../generated/graphql.js';
import { Chart } from '../ui/drawing.js';
import { amount, exact, fixed, money, perYear } from '../ui/format.js';
import { Panel } from '../ui/page.js';
import { Empty, Loaded } from '../ui/states.js';
import { Table } from '../ui/table.js';
import { difference, scaleOf } from '../units.js';

interface SweepProps {
  version: CaseHeadFragment['currentVersion'];
  configuration: Configuration;
  allowCrossZone: boolean;
}

export function SweepPanel({
  version: { id, temperatureUnit: unit, minApproach, currency },
  configuration,
  allowCrossZone,
}: SweepProps) {
  const load = useLoad(SweepDocument, { id, configuration, allowCrossZone }, { fixed: true });
  return (
    <Loaded load={load} waiting="Sweeping the minimum approach…">
      {({ caseVersion }) => {
        const sweep = caseVersion?.approachSweep;
        if (!sweep) return null;
        return (
          <div className="columns level">
            <Panel title="Approach sweep">
              {sweep.bestApproach === null ? (
                <Empty>
                  Costs need film coefficients, priced utilities that can serve the streams, and exchanger
                  costs.
                </Empty>
              ) : (
                <Chart
                  height={380}
                  draw={(size) => drawApproachSweep(sweep, scaleOf(unit), { ...size, minApproach, currency })}
                />
              )}
            </Panel>
            <Panel
              flush
              title="Targets by minimum approach"
              note={
                sweep.bestApproach !== null &&
                sweep.points.some((point) => point.totalAnnualCost === null) &&
                'A dash: the utilities cannot serve the streams at that approach.'
              }
            >
              <Table
                label="Targets by minimum approach"
                rows={sweep.points}
                rowClass={(point) => point.minApproach === sweep.bestApproach && 'selected total'}
                columns={[
                  { header: 'Approach', unit: difference(unit), cell: (point) => exact(point.minApproach) },
                  { header: 'Heating', unit: 'kW', cell: (point) => amount(point.hotUtility) },
                  { header: 'Cooling', unit: 'kW', cell: (point) => amount(point.coldUtility) },
                  { header: 'Shells', numeric: true, cell: (point) => fixed(point.shells, 0) },
                  { header: 'Area', unit: 'm²', cell: (point) => amount(point.area) },
                  {
                    header: 'Total cost',
                    unit: perYear(currency),
                    cell: (point) => money(point.totalAnnualCost),
                  },
                ]}
              />
            </Panel>
          </div>
        );
      }}
    </Loaded>
  );
}
