import { Link } from 'react-router';
import { drawPlot } from '../../drawing/index.js';
import { annualCostLabel } from '../../drawing/svg/figures.js';
import type { RunHeadFragment } from '../generated/graphql.js';
import { paths } from '../paths.js';
import { Chart } from '../ui/drawing.js';
import { Facts, Stats } from '../ui/figures.js';
import {
  amount,
  decimals,
  duration,
  exact,
  inWords,
  money,
  perYear,
  signed,
  TONNES_A_YEAR,
} from '../ui/format.js';
import { Panel } from '../ui/page.js';
import { Empty, Faults, Loading, Notice } from '../ui/states.js';
import { Table } from '../ui/table.js';
import { Alternatives, NetworkDiagram } from './alternatives.js';
import { useRun } from './run-layout.js';
import { CONFIGURATIONS, STOP_REASONS } from './words.js';

type RunProps = { run: RunHeadFragment };

function Headline({ run }: RunProps) {
  const { revision, progress } = run;
  const bestCost = run.costHistory.at(-1)?.cost ?? progress?.bestCost;
  return (
    <Stats
      items={[
        revision
          ? {
              label: 'Total cost',
              value: money(revision.totalAnnualCost),
              unit: perYear(run.caseVersion.currency),
            }
          : {
              label: run.isFinished ? 'Best cost found' : 'Best cost so far',
              value: money(bestCost),
              unit: perYear(run.caseVersion.currency),
            },
        run.lowerBound !== null && {
          label: 'Lower bound',
          value: money(run.lowerBound),
          unit: perYear(run.caseVersion.currency),
          note: 'No network costs less',
        },
        revision?.emissions != null && {
          label: 'CO₂',
          value: amount(revision.emissions),
          unit: TONNES_A_YEAR,
        },
        revision && { label: 'Area', value: amount(revision.totalArea), unit: 'm²' },
        revision && {
          label: 'Exchangers / shells',
          value: `${revision.exchangerCount} / ${revision.totalShells}`,
        },
        {
          label: 'Time',
          value: duration(run.elapsedSeconds ?? progress?.elapsedSeconds),
          note: run.stopReason ? STOP_REASONS[run.stopReason] : !run.isFinished && progress?.phase,
        },
        {
          label: 'Work',
          value: exact(run.work ?? progress?.work),
          note: run.structuresSized !== null && `${exact(run.structuresSized)} structures sized`,
        },
      ]}
    />
  );
}

function Outcome({ run }: RunProps) {
  if (run.status === 'INFEASIBLE')
    return <Faults tone="warn" title="No network can serve this case" faults={run.faults} />;
  if (run.status === 'FAILED') {
    return (
      <Faults
        title="The run failed"
        faults={run.faults.length ? run.faults : [{ message: run.failureReason ?? '' }]}
      />
    );
  }
  if (run.isFinished) return null;
  if (run.cancelRequestedAt) return <Notice>The run is being cancelled.</Notice>;
  return (
    run.attempt > 1 && (
      <Notice>Its worker stopped, so the run was started again (attempt {run.attempt}).</Notice>
    )
  );
}

/** A run starts from utilities alone, whose cost would flatten the rest of the plot. A share of the last cost's size. */
const MOST_ABOVE_LAST = 0.5;

function CostPlot({ run }: RunProps) {
  const points = run.costHistory.map(({ elapsedSeconds, cost }) => ({ x: elapsedSeconds, y: cost }));
  const last = points.at(-1);
  if (!last && run.isFinished) return <Empty>The run found no network.</Empty>;
  if (!last)
    return (
      <Loading>{run.status === 'QUEUED' ? 'Waiting for a worker…' : 'Looking for a first network…'}</Loading>
    );
  const now = {
    x: Math.max(last.x, run.elapsedSeconds ?? run.progress?.elapsedSeconds ?? 0),
    y: last.y,
    note: `${money(last.y)} ${perYear(run.caseVersion.currency)}`,
  };
  const plotted = points.filter(({ y }) => y - last.y <= Math.abs(last.y) * MOST_ABOVE_LAST);
  const series = [{ name: 'Best cost', shape: 'step' as const, points: [...plotted, now] }];
  return (
    <>
      <Chart
        height={280}
        draw={(size) =>
          drawPlot({
            ...size,
            title: 'Best cost against time',
            xLabel: 'Time, s',
            zeroX: true,
            yLabel: annualCostLabel('Total cost', run.caseVersion.currency),
            series,
          })
        }
      />
      {plotted.length < points.length && (
        <p className="hint">
          The first network, at {duration(points[0].x)}, cost {money(points[0].y)}{' '}
          {perYear(run.caseVersion.currency)} and lies above the plot.
        </p>
      )}
    </>
  );
}

function SettingsPanel({ run: { settings, startRevision, engineVersion, caseVersion } }: RunProps) {
  const limit = (value: number | null) => (value === null ? 'No limit' : exact(value));
  return (
    <Panel title="Settings">
      <Facts
        items={[
          { label: 'Method', value: inWords(settings.method) },
          { label: 'Exchanger type', value: CONFIGURATIONS[settings.configuration] },
          { label: 'XP', value: exact(settings.xp) },
          { label: 'Most shells in series', value: settings.maxShells },
          { label: 'Least FT', value: limit(settings.minFt) },
          { label: 'Largest shell', value: limit(settings.maxShellArea), unit: 'm²' },
          { label: 'Most exchangers', value: limit(settings.maxExchangers) },
          { label: 'Stream splits', value: settings.allowSplits ? 'Allowed' : 'Not allowed' },
          caseVersion.zones.length > 1 && {
            label: 'Exchangers between zones',
            value: settings.allowCrossZone ? 'Allowed' : 'Not allowed',
          },
          { label: 'Time limit', value: limit(settings.timeLimitSeconds), unit: 's' },
          { label: 'Work limit', value: limit(settings.work) },
          { label: 'Seed', value: settings.seed },
          settings.threads !== null && { label: 'Threads', value: settings.threads },
          startRevision && {
            label: 'Started from',
            value: <Link to={paths.revision(startRevision.id)}>Revision {startRevision.number}</Link>,
          },
          engineVersion !== null && { label: 'Engine version', value: engineVersion },
        ]}
      />
    </Panel>
  );
}

function EnergyPanel({ run }: RunProps) {
  return (
    <Panel flush title="Utilities against the energy targets">
      <Table
        label="Utilities against the energy targets"
        rows={run.energyGaps}
        columns={[
          { header: 'Period', cell: ({ period }) => period.name },
          { header: 'Heating', unit: 'kW', cell: (gap) => amount(gap.hotUtility) },
          { header: 'Heating target', unit: 'kW', cell: (gap) => amount(gap.hotUtilityTarget) },
          { header: 'Cooling', unit: 'kW', cell: (gap) => amount(gap.coldUtility) },
          { header: 'Cooling target', unit: 'kW', cell: (gap) => amount(gap.coldUtilityTarget) },
          {
            header: 'Above target',
            unit: 'kW',
            cell: (gap) => signed(gap.hotUtility - gap.hotUtilityTarget, decimals(1)),
          },
        ]}
      />
    </Panel>
  );
}

export function RunOverview() {
  const run = useRun();
  return (
    <>
      <Outcome run={run} />
      <Headline run={run} />
      <div className="with-side">
        <div className="stack">
          <Panel title="Cost against time">
            <CostPlot run={run} />
          </Panel>
          {run.alternatives.length > 0 && <Alternatives run={run} />}

          {run.energyGaps.length > 0 && <EnergyPanel run={run} />}
        </div>
        <SettingsPanel run={run} />
      </div>
      {run.revision && (
        <Panel flush title={`Revision ${run.revision.number}`}>
          <NetworkDiagram id={run.revision.id} />
        </Panel>
      )}
    </>
  );
}
