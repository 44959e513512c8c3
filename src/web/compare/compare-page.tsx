import { useNavigate, useSearchParams } from 'react-router';
import { useLoad } from '../api/use-load.js';
import { ChangesDocument, ComparedRevisionDocument, type ChangesFragment } from '../generated/graphql.js';
import { paths } from '../paths.js';
import { caseCrumbs } from '../case/case-place.js';
import { NetworkStats } from '../revision/network-stats.js';
import { usePeriod } from '../ui/period-switch.js';
import { Button, ButtonLink } from '../ui/button.js';
import { Page } from '../ui/page.js';
import { Empty, Loaded, NotFound } from '../ui/states.js';
import { DiffView, periodsOf } from './diff-view.js';
import { RevisionPicker } from './revision-picker.js';

function Comparison({ diff, caseNames }: { diff: ChangesFragment; caseNames: string[] }) {
  const period = usePeriod(periodsOf(diff));
  const [from, to] = [diff.from, diff.to].map(
    ({ number }, at) => `Revision ${number}${caseNames[at] ? ` of ${caseNames[at]}` : ''}`,
  );
  return (
    <>
      <NetworkStats network={diff.to} against={{ totals: diff.from, name: `revision ${diff.from.number}` }} />
      <DiffView diff={diff} labels={{ from: `From: ${from}`, to: `To: ${to}` }} period={period} />
    </>
  );
}

const useSide = (id: string | null) =>
  useLoad(ComparedRevisionDocument, { id: id ?? '' }, { pause: !id, keep: true });

export function ComparePage() {
  const [params] = useSearchParams();
  const navigate = useNavigate();
  const [fromId, toId] = [params.get('from'), params.get('to')];
  const [fromSide, toSide] = [useSide(fromId), useSide(toId)];
  const changes = useLoad(
    ChangesDocument,
    { from: fromId ?? '', to: toId ?? '' },
    { pause: !fromId || !toId, fixed: true },
  );
  const show = (from: string | null, to: string | null) =>
    navigate(paths.compare(from, to), { preventScrollReset: true });

  if (!fromId && !toId) {
    return (
      <Page title="Compare revisions">
        <Empty action={<ButtonLink to="/">Go to the dashboard</ButtonLink>}>
          Open a revision of a case, and choose Compare there.
        </Empty>
      </Page>
    );
  }
  const [from, to] = [fromId ? fromSide.data?.revision : undefined, toId ? toSide.data?.revision : undefined];
  const home = (to ?? from)?.case;
  if (from === null || to === null) return <NotFound what="revision" />;
  if (!home) return <Loaded load={toId ? toSide : fromSide}>{() => null}</Loaded>;

  const caseNames = from && to && from.case.id !== to.case.id ? [from.case.name, to.case.name] : [];
  return (
    <Page
      title="Compare revisions"
      crumbs={caseCrumbs(home, 'revisions')}
      actions={[from, to].map(
        (side, at) =>
          side && (
            <ButtonLink key={at} to={paths.revision(side.id)}>
              Open revision {side.number}
            </ButtonLink>
          ),
      )}
    >
      <div className="compare-sides panel">
        <RevisionPicker
          side="From"
          home={from?.case ?? home}
          revisionId={fromId}
          onChange={(id) => show(id, toId)}
        />
        <Button onClick={() => show(toId, fromId)}>Swap</Button>
        <RevisionPicker side="To" home={home} revisionId={toId} onChange={(id) => show(fromId, id)} />
      </div>
      {fromId && toId ? (
        <Loaded load={changes} waiting="Comparing…">
          {({ revisionDiff }) => revisionDiff && <Comparison diff={revisionDiff} caseNames={caseNames} />}
        </Loaded>
      ) : (
        <Empty>Choose the other revision to see what differs.</Empty>
      )}
    </Page>
  );
}
