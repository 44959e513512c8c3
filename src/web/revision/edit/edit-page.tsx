import { useMemo, useState } from 'react';
import { useNavigate } from 'react-router';
import type { Fault } from '../../api/faults.js';
import { useAction } from '../../api/use-action.js';
import { useStored } from '../../editor/use-stored.js';
import {
  RevisionEditDocument,
  type RatedNetworkFragment,
  type RevisionEditInput,
} from '../../generated/graphql.js';
import { paths } from '../../paths.js';
import { Badge } from '../../ui/badge.js';
import { Button, ButtonLink } from '../../ui/button.js';
import { DialogButton } from '../../ui/dialog-button.js';
import { FormDialog } from '../../ui/dialog.js';
import { TextField } from '../../ui/fields.js';
import { counted } from '../../ui/format.js';
import { Page, Panel } from '../../ui/page.js';
import { Faults, Notice } from '../../ui/states.js';
import { useSearchParam } from '../../ui/use-url.js';
import { caseCrumbs, useLiveCase } from '../../case/case-place.js';
import { ExchangerPanel } from '../exchanger-panel.js';
import { LoadedRevision, type RevisionProps } from '../loaded-revision.js';
import { NetworkStats } from '../network-stats.js';
import { NetworkView } from '../network-view.js';
import { usePeriod } from '../../ui/period-switch.js';
import { DraftTable } from './draft-table.js';
import {
  BLANK,
  draftOf,
  readDraft,
  withBalancesClosed,
  withNewExchanger,
  type DraftExchanger,
} from './draft.js';
import './edit.css';
import { askPreview, usePreview } from './use-preview.js';

function Preview({ parent, network }: { parent: RevisionProps['network']; network: RatedNetworkFragment }) {
  const { caseVersion: version, rules } = parent;
  const period = usePeriod(version.periods);
  const [selected, onChoose] = useSearchParam('exchanger');
  const exchanger = network.exchangers.find(({ name }) => name === selected);
  return (
    <>
      <NetworkStats network={network} against={{ totals: parent, name: `revision ${parent.number}` }} />
      <div className={exchanger && 'with-side'}>
        <NetworkView
          network={network}
          version={version}
          rules={rules}
          period={period}
          selected={selected}
          onChoose={onChoose}
        />
        {exchanger && (
          <ExchangerPanel
            exchanger={exchanger}
            version={version}
            period={period.name}
            onClose={() => onChoose(null)}
          />
        )}
      </div>
    </>
  );
}

function SaveDialog({
  input,
  onSaved,
  onClose,
}: {
  input: RevisionEditInput;
  onSaved: () => void;
  onClose: () => void;
}) {
  const [message, setMessage] = useState('');
  const edit = useAction(RevisionEditDocument);
  const navigate = useNavigate();
  async function save() {
    const saved = (await edit.run({ input: { ...input, message } }))?.revision;
    if (!saved) return;
    onSaved();
    await navigate(paths.revision(saved.id));
  }
  return (
    <FormDialog
      title="Save as a new revision"
      submit="Save revision"
      action={edit}
      onSubmit={save}
      onClose={onClose}
    >
      <TextField
        label="Message"
        name="message"
        hint="What you changed, and why."
        value={message}
        onChange={setMessage}
      />
    </FormDialog>
  );
}

function Editor({ revision, network }: RevisionProps) {
  const version = network.caseVersion;
  const [edited, setEdited] = useStored<DraftExchanger[]>(revision.id);
  const rows = useMemo(() => edited ?? draftOf(network.exchangers, version), [edited, network, version]);
  const read = useMemo(() => readDraft(rows, version), [rows, version]);
  const input = useMemo(
    () => (read.faults.length ? null : { revisionId: revision.id, exchangers: read.exchangers }),
    [read, revision.id],
  );
  const preview = usePreview(input, network);
  const [optimising, setOptimising] = useState<{ busy: boolean; faults: Fault[] }>({
    busy: false,
    faults: [],
  });
  const faults = input ? preview.faults : read.faults;

  function change(next: DraftExchanger[] | null): void {
    setOptimising({ busy: false, faults: [] });
    setEdited(next);
  }
  async function reoptimise() {
    if (!input) return;
    setOptimising({ busy: true, faults: [] });
    const found = await askPreview({ ...input, reoptimise: true });
    setOptimising({ busy: false, faults: found.faults });
    if (found.network) setEdited(draftOf(found.network.exchangers, version));
  }

  return (
    <>
      <fieldset className="stack" disabled={optimising.busy}>
        <Panel
          flush
          title="Exchangers"
          note="Blank shells, area and XP are sized to suit the duties."
          actions={
            <>
              <Button onClick={() => change(withNewExchanger(rows, version))}>Add exchanger</Button>
              <Button
                title="Heaters and coolers take up what the other exchangers leave."
                onClick={() => change(withBalancesClosed(rows, version))}
              >
                Close balances
              </Button>
              <Button
                title="Clears all shells, areas and XP."
                onClick={() => change(rows.map((row) => ({ ...row, shells: BLANK, area: BLANK, xp: BLANK })))}
              >
                Size afresh
              </Button>
            </>
          }
        >
          <DraftTable
            rows={rows}
            version={version}
            faults={faults}
            sized={preview.passed ? preview.lastValid.exchangers : []}
            onChange={change}
          />
        </Panel>
      </fieldset>
      <Faults title="The duties could not be optimised" faults={optimising.faults} />
      <Faults
        title="This network cannot be saved"
        faults={faults}
        actions={faults.some(({ path }) => !path) && <Button onClick={preview.retry}>Try again</Button>}
      />
      <div className="row">
        <h2>Preview</h2>
        <span role="status">
          {preview.passed && <Badge tone="good">Passes the audit</Badge>}
          {preview.pending && <Badge>Checking…</Badge>}
          {!preview.passed && !preview.pending && (
            <>
              <Badge tone="bad">{counted(faults.length, 'fault')}</Badge>{' '}
              <span className="muted">Below is the last network that passed.</span>
            </>
          )}
        </span>
        <span className="spacer" />
        <Button disabled={!edited || optimising.busy} onClick={() => change(null)}>
          Discard changes
        </Button>
        <Button
          title="Keeps the matches and stages, and finds the cheapest duties, shells and areas."
          disabled={!input}
          busy={optimising.busy}
          onClick={reoptimise}
        >
          {optimising.busy ? 'Optimising…' : 'Re-optimise duties'}
        </Button>
        <DialogButton
          variant="primary"
          disabled={!edited || !preview.passed || optimising.busy}
          dialog={(close) =>
            input && <SaveDialog input={input} onSaved={() => setEdited(null)} onClose={close} />
          }
        >
          Save as a new revision
        </DialogButton>
      </div>
      <Preview parent={network} network={preview.lastValid} />
    </>
  );
}

function Edit({ revision, network }: RevisionProps) {
  useLiveCase(revision.case);
  const back = { label: `Revision ${revision.number}`, to: paths.revision(revision.id) };
  return (
    <Page
      title={`Edit revision ${revision.number}`}
      crumbs={[...caseCrumbs(revision.case, 'revisions'), back]}
      meta={`Saving makes a new revision for version ${network.caseVersion.number} of the case. This one stays as it is.`}
      actions={<ButtonLink to={back.to}>Back to the revision</ButtonLink>}
    >
      {revision.viewerCanEdit ? (
        <Editor revision={revision} network={network} />
      ) : (
        <Notice>
          {revision.case.isArchived
            ? 'This case is archived, and takes no new revisions.'
            : "Only the team's owners and designers may edit a network."}
        </Notice>
      )}
    </Page>
  );
}

export const EditPage = () => <LoadedRevision view={Edit} />;
