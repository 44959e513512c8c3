import { drawHeatPlot, drawStepPlot } from '../../drawing/index.js';
import type { StepHeat } from '../../engine/targeting/step-heat-result.js';
import { RunStepsDocument, type PeriodStepsFragment } from '../generated/graphql.js';
import { Chart } from '../ui/drawing.js';
import { amount, fixed } from '../ui/format.js';
import { Panel } from '../ui/page.js';
import { PeriodSwitch, usePeriod } from '../ui/period-switch.js';
import { Table } from '../ui/table.js';
import { degrees, scaleOf } from '../units.js';
import { useRun } from './run-layout.js';
import { RunStep } from './run-step.js';
import { SHELL_COLUMNS } from './shell-columns.js';

type StepsProps = { periods: readonly PeriodStepsFragment[] };

const lower = <Text extends string>(text: Text) => text.toLowerCase() as Lowercase<Text>;

const forDrawing = (steps: PeriodStepsFragment): StepHeat => ({
  ...steps,
  period: steps.period.name,
  curves: steps.curves.map(({ kind, rank, segments }) => ({
    kind: lower(kind),
    rank,
    segments: segments.map((segment) => ({ ...segment, stream: segment.stream.name })),
  })),
  matches: steps.matches.map((match) => ({
    ...match,
    role: lower(match.role),
    hot: match.hot?.name ?? null,
    cold: match.cold?.name ?? null,
  })),
});

function usePeriodSteps(periods: StepsProps['periods']) {
  const choice = usePeriod(periods.map(({ period }) => period));
  return {
    steps: periods[choice.names.indexOf(choice.name)],
    choice,
    unit: useRun().caseVersion.temperatureUnit,
  };
}

function Plots({ periods }: StepsProps) {
  const { steps, choice, unit } = usePeriodSteps(periods);
  const drawn = forDrawing(steps);
  return (
    <>
      <Panel title={`STEP plot of ${choice.name}`} actions={<PeriodSwitch period={choice} />}>
        <Chart height={440} draw={(size) => drawStepPlot(drawn, scaleOf(unit), size)} />
      </Panel>
      <Panel title={`HEAT diagram of ${choice.name}`}>
        <Chart height={440} draw={(size) => drawHeatPlot(drawn, scaleOf(unit), size)} />
      </Panel>
    </>
  );
}

function Parameters({ periods }: StepsProps) {
  const { steps, choice, unit } = usePeriodSteps(periods);
  const span = (from: number | null, to: number | null) => `${fixed(from, 1)} → ${fixed(to, 1)}`;
  return (
    <Panel
      flush
      title={`Matches in ${choice.name}`}
      note={`Numbered as in the HEAT diagram. Together ${amount(steps.area)} m², against ${amount(steps.counterCurrentArea)} m² at FT = 1.`}
      actions={<PeriodSwitch period={choice} />}
    >
      <Table
        label={`Shell parameters in ${choice.name}`}
        rows={steps.matches}
        empty="No heat is exchanged in this period."
        columns={[
          { header: 'Match', cell: (_, at) => at + 1 },
          { header: 'Hot', cell: ({ hot }) => hot?.name ?? 'No utility' },
          { header: 'Cold', cell: ({ cold }) => cold?.name ?? 'No utility' },
          { header: 'Duty', unit: 'kW', cell: ({ duty }) => amount(duty) },
          { header: 'Hot side', unit: degrees(unit), cell: (match) => span(match.hotIn, match.hotOut) },
          { header: 'Cold side', unit: degrees(unit), cell: (match) => span(match.coldIn, match.coldOut) },
          ...SHELL_COLUMNS,
          { header: 'Area at FT = 1', unit: 'm²', cell: (match) => amount(match.counterCurrentArea) },
          { header: 'Area', unit: 'm²', cell: (match) => amount(match.area) },
        ]}
      />
    </Panel>
  );
}

export const StepHeatTab = () => (
  <RunStep
    query={RunStepsDocument}
    about="Each period is targeted on its own. The STEP plot chains the streams by heat capacity flow, and the HEAT diagram reads the matches off it."
  >
    {({ run }) => run?.stepHeat && <Plots periods={run.stepHeat} />}
  </RunStep>
);

export const ShellParametersTab = () => (
  <RunStep
    query={RunStepsDocument}
    about="The four temperatures of each match give R and P. From these and XP follow W, the shells needed in series, Z and the correction factor FT."
  >
    {({ run }) => run?.stepHeat && <Parameters periods={run.stepHeat} />}
  </RunStep>
);
