import { Link, useNavigate, useParams } from 'react-router';
import { useLoad } from '../api/use-load.js';
import { CaseSheet } from '../editor/case-sheet.js';
import { toDraft } from '../editor/draft.js';
import { readDraft } from '../editor/read-draft.js';
import {
  CaseReplaceDocument,
  CaseVersionsDocument,
  VersionDataDocument,
  VersionPairDocument,
  type CaseDataFragment,
} from '../generated/graphql.js';
import { nameOf } from '../lists/list-props.js';
import { paths } from '../paths.js';
import { ConfirmButton } from '../ui/confirm-button.js';
import { SelectField } from '../ui/fields.js';
import { Panel } from '../ui/page.js';
import { PagedTable } from '../ui/paged-table.js';
import { usePaging } from '../ui/pager.js';
import { Empty, Loaded } from '../ui/states.js';
import { Time } from '../ui/time.js';
import { useSearchParam } from '../ui/use-url.js';
import { CopyButton } from './case-actions.js';
import { useCase } from './case-layout.js';
import { VersionChanges } from './version-changes.js';
import { VersionDownloads } from './version-downloads.js';

function VersionList({ shown }: { shown: number }) {
  const { id } = useCase();
  const paging = usePaging(8);
  return (
    <Panel flush title="Version history">
      <PagedTable
        load={useLoad(CaseVersionsDocument, { id, ...paging.variables }, { keep: true })}
        paging={paging}
        pick={(data) => data.case?.versions}
        label="Versions"
        rowClass={({ number }) => number === shown && 'selected'}
        columns={[
          {
            header: 'Version',
            cell: ({ number, message }) => (
              <>
                <Link
                  to={paths.case(id, `versions/${number}`)}
                  preventScrollReset
                  aria-current={number === shown}
                >
                  Version {number}
                </Link>
                <small>{message}</small>
              </>
            ),
          },
          { header: 'Saved by', cell: ({ author }) => nameOf(author) },
          { header: 'Saved', numeric: true, cell: ({ createdAt }) => <Time at={createdAt} /> },
        ]}
      />
    </Panel>
  );
}

function ChangesPanel({ to }: { to: number }) {
  const { id, currentVersion } = useCase();
  const [wanted, setFrom] = useSearchParam('from');
  const others = Array.from({ length: currentVersion.number }, (_, at) => currentVersion.number - at).filter(
    (number) => number !== to,
  );
  const from = others.find((number) => String(number) === wanted) ?? to - 1;
  const load = useLoad(VersionPairDocument, { id, from, to }, { fixed: true, pause: !from });
  const options = [...(to === 1 ? [0] : []), ...others].map((number) => ({
    value: String(number),
    label: number ? `Against version ${number}` : 'Against…',
  }));
  return (
    <Panel
      title={`Changes in version ${to}`}
      actions={
        others.length > 0 && (
          <SelectField
            label="Compare with"
            hideLabel
            options={options}
            value={String(from)}
            onChange={setFrom}
          />
        )
      }
    >
      {!from && <p className="muted">This is the first version.</p>}
      <Loaded load={load}>
        {({ case: pair }) => pair?.from && pair.to && <VersionChanges from={pair.from.id} to={pair.to.id} />}
      </Loaded>
    </Panel>
  );
}

function RevertButton({ version }: { version: CaseDataFragment & { number: number } }) {
  const { id, viewerCanEdit, currentVersion } = useCase();
  const navigate = useNavigate();
  const data = readDraft(toDraft(version)).input;
  if (!data || !viewerCanEdit || version.number === currentVersion.number) return null;
  const message = `Back to the data of version ${version.number}`;
  return (
    <ConfirmButton
      confirm={{
        title: `${message}?`,
        text: 'They are saved as a new version. No version is lost.',
        submit: 'Go back',
        mutation: CaseReplaceDocument,
        variables: { input: { caseId: id, expectedVersion: currentVersion.number, case: data, message } },
        onDone: () => navigate(paths.case(id, 'versions')),
      }}
    >
      Go back to these data
    </ConfirmButton>
  );
}

export function VersionsTab() {
  const heatCase = useCase();
  const number = Number(useParams().number ?? heatCase.currentVersion.number);
  const exists = Number.isInteger(number) && number >= 1 && number <= heatCase.currentVersion.number;
  const load = useLoad(VersionDataDocument, { id: heatCase.id, number }, { fixed: true, pause: !exists });
  return (
    <>
      <div className="columns">
        <VersionList shown={number} />
        {exists ? <ChangesPanel to={number} /> : <Empty>The case has no such version.</Empty>}
      </div>
      <Loaded load={load}>
        {({ case: found }) =>
          found?.version && (
            <>
              <div className="row">
                <h2 className="spacer">Data of version {number}</h2>
                <VersionDownloads version={found.version} />
                <CopyButton heatCase={heatCase} version={number} />
                <RevertButton version={found.version} />
              </div>
              <CaseSheet draft={toDraft(found.version)} faults={[]} />
            </>
          )
        }
      </Loaded>
    </>
  );
}
