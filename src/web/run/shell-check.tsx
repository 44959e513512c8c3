import { Link } from 'react-router';
import { sumOf } from '../../engine/model/lists.js';
import { useLoad } from '../api/use-load.js';
import {
  IterationChangesDocument,
  RunShellCheckDocument,
  type CheckedExchangerFragment,
  type CheckedIterationFragment,
  type ShellCheckOutcome,
} from '../generated/graphql.js';
import { matchWords } from '../revision/network-data.js';
import { Badge } from '../ui/badge.js';
import { amount, exact, fixed, money, NONE, perYear } from '../ui/format.js';
import { Panel } from '../ui/page.js';
import { Faults, Loaded, Notice } from '../ui/states.js';
import { Table } from '../ui/table.js';
import { useSearchParam } from '../ui/use-url.js';
import { useRun } from './run-layout.js';
import { RunStep } from './run-step.js';
import { SHELL_COLUMNS } from './shell-columns.js';

const UNSETTLED: Record<Exclude<ShellCheckOutcome, 'PASSED'>, string> = {
  XP_EXHAUSTED: 'XP could not be lowered any further',
  SHELL_LIMIT: 'a lower XP would have needed more shells than are allowed',
  ITERATION_LIMIT: 'it reached its largest number of iterations',
  STOPPED: 'the run was stopped',
};

const Verdict = ({ passed }: { passed: boolean }) => (
  <Badge tone={passed ? 'good' : 'bad'}>{passed ? 'Passed' : 'Failed'}</Badge>
);

const failing = ({ exchangers }: CheckedIterationFragment) => exchangers.filter(({ passed }) => !passed);

function Changes(ids: { from: string; to: string }) {
  return (
    <Loaded load={useLoad(IterationChangesDocument, ids, { fixed: true })}>
      {({ shellCheckIterationDiff: diff }) => (
        <Notice title="Since the iteration before">{diff?.summary}</Notice>
      )}
    </Loaded>
  );
}

function ExchangerPeriods({ exchanger }: { exchanger: CheckedExchangerFragment }) {
  const title = `${exchanger.name} in each period`;
  return (
    <Panel flush title={title} note={exchanger.reason}>
      <Table
        label={title}
        rows={exchanger.periods}
        rowClass={({ requiredShells }) => (requiredShells ?? 0) > exchanger.shells && 'failed'}
        columns={[
          {
            header: 'Period',
            cell: ({ period }) => (
              <span className="quantity">
                {period.name}{' '}
                {period.name === exchanger.areaPeriod?.name && <Badge tone="info">Largest area</Badge>}
              </span>
            ),
          },
          { header: 'Duty', unit: 'kW', cell: ({ duty }) => amount(duty) },
          ...SHELL_COLUMNS,
          { header: 'Area', unit: 'm²', cell: ({ area }) => amount(area) },
        ]}
      />
    </Panel>
  );
}

function Iteration({
  iteration,
  previous,
}: {
  iteration: CheckedIterationFragment;
  previous?: CheckedIterationFragment;
}) {
  const [name] = useSearchParam('exchanger');
  const { exchangers, number } = iteration;
  const chosen =
    exchangers.find((exchanger) => exchanger.name === name) ?? failing(iteration).at(0) ?? exchangers.at(0);
  const mostNeeded = ({ periods }: CheckedExchangerFragment) =>
    Math.max(0, ...periods.map((each) => each.requiredShells ?? 0));
  const linkTo = (exchanger: string) => `?${new URLSearchParams({ iteration: String(number), exchanger })}`;
  return (
    <>
      <Faults
        title={`Why iteration ${number} failed`}
        faults={failing(iteration).map((row) => ({
          message: `${row.name} (${matchWords(row)}): ${row.reason}`,
        }))}
      />
      {previous?.id && iteration.id && <Changes from={previous.id} to={iteration.id} />}
      <div className="columns">
        <Panel flush title={`Exchangers in iteration ${number}`} note="Choose one to see its periods.">
          <Table
            label={`Exchangers in iteration ${number}`}
            rows={exchangers}
            rowClass={(row) => (row.passed ? row === chosen && 'selected' : 'failed')}
            columns={[
              {
                header: 'Exchanger',
                cell: (row) => (
                  <>
                    <Link to={linkTo(row.name)} replace preventScrollReset aria-current={row === chosen}>
                      {row.name}
                    </Link>{' '}
                    <span className="muted">{matchWords(row)}</span>
                  </>
                ),
              },
              { header: 'XP', numeric: true, cell: ({ xp }) => exact(xp) },
              { header: 'Shells', numeric: true, cell: ({ shells }) => shells },
              { header: 'Most needed', numeric: true, cell: (row) => fixed(mostNeeded(row), 0) },
              { header: 'Area', unit: 'm²', cell: ({ area }) => amount(area) },
              { header: 'Check', cell: ({ passed }) => <Verdict passed={passed} /> },
            ]}
          />
        </Panel>
        {chosen && (
          <div className="sticky">
            <ExchangerPeriods exchanger={chosen} />
          </div>
        )}
      </div>
    </>
  );
}

/** Opens at the first iteration, which is where a failure is to be seen. */
function ShellCheck({ iterations }: { iterations: readonly CheckedIterationFragment[] }) {
  const { currency } = useRun().caseVersion;
  const [wanted] = useSearchParam('iteration');
  const at = Math.max(
    0,
    iterations.findIndex(({ number }) => String(number) === wanted),
  );
  return (
    <>
      <Panel flush title="Iterations">
        <Table
          label="Iterations"
          rows={iterations}
          rowClass={(row) => row === iterations[at] && 'selected'}
          columns={[
            {
              header: 'Iteration',
              cell: ({ number }, index) => (
                <Link to={`?iteration=${number}`} replace preventScrollReset aria-current={index === at}>
                  Iteration {number}
                </Link>
              ),
            },
            { header: 'Check', cell: ({ passed }) => <Verdict passed={passed} /> },
            {
              header: 'Failing exchangers',
              cell: (row) =>
                failing(row)
                  .map(({ name }) => name)
                  .join(', ') || NONE,
            },
            {
              header: 'Shells',
              numeric: true,
              cell: ({ exchangers }) => sumOf(exchangers, ({ shells }) => shells),
            },
            { header: 'Total cost', unit: perYear(currency), cell: (row) => money(row.totalAnnualCost) },
          ]}
        />
      </Panel>
      <Iteration iteration={iterations[at]} previous={iterations[at - 1]} />
    </>
  );
}

export const ShellCheckTab = () => (
  <RunStep
    query={RunShellCheckDocument}
    about="An exchanger is sized in the period that needs the most area. It fails where another period needs more shells; its XP is then lowered, and the check is repeated. The hybrid method goes on until FT has settled too, and its last iteration is the network delivered."
  >
    {({ run }) => {
      const outcome = run?.revision?.shellCheckOutcome ?? 'PASSED';
      if (!run?.shellCheckIterations.length) return null;
      return (
        <>
          {outcome !== 'PASSED' && (
            <Notice tone="warn">
              The loop ended because {UNSETTLED[outcome]}. The delivered network has the shells and the area
              that every period needs.
            </Notice>
          )}
          <ShellCheck iterations={run.shellCheckIterations} />
        </>
      );
    }}
  </RunStep>
);
