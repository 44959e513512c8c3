import { useState } from 'react';
import { Link } from 'react-router';
import { useLoad } from '../api/use-load.js';
import {
  CaseRevisionsDocument,
  type RevisionOrderField,
  type RevisionRowFragment,
} from '../generated/graphql.js';
import { nameOf } from '../lists/list-props.js';
import { paths } from '../paths.js';
import { CONFIGURATIONS } from '../run/words.js';
import { Badge } from '../ui/badge.js';
import { Button, ButtonLink } from '../ui/button.js';
import { DialogButton } from '../ui/dialog-button.js';
import { SelectField, TextField, type Option } from '../ui/fields.js';
import { amount, inWords, moneyIn, perYear } from '../ui/format.js';
import { Panel } from '../ui/page.js';
import { PagedTable } from '../ui/paged-table.js';
import { usePaging } from '../ui/pager.js';
import type { Column } from '../ui/table.js';
import { Time } from '../ui/time.js';
import { useFields } from '../ui/use-fields.js';
import { useSettled } from '../ui/use-settled.js';
import { useCase } from './case-layout.js';
import { NetworkImportDialog } from './network-import.js';

const ORDERS: Option<RevisionOrderField>[] = [
  { value: 'NUMBER', label: 'Newest first' },
  { value: 'TOTAL_ANNUAL_COST', label: 'Cheapest first' },
  { value: 'TOTAL_AREA', label: 'Least area first' },
  { value: 'EXCHANGER_COUNT', label: 'Fewest exchangers first' },
  { value: 'TOTAL_SHELLS', label: 'Fewest shells first' },
];

const COLUMNS: Column<RevisionRowFragment>[] = [
  {
    header: 'Revision',
    cell: (revision) => (
      <>
        <span className="row">
          <Link to={paths.revision(revision.id)}>
            <strong>Revision {revision.number}</strong>
          </Link>
          {revision.isBaseline && <Badge tone="good">Baseline</Badge>}
          {revision.isStale && <Badge tone="warn">For version {revision.caseVersion.number}</Badge>}
          {revision.labels.map((label) => (
            <Badge key={label}>{label}</Badge>
          ))}
        </span>
        <small>{revision.message}</small>
      </>
    ),
  },
  {
    header: 'Total cost',
    unit: perYear(),
    cell: (revision) => moneyIn(revision.totalAnnualCost, revision.currency),
  },
  { header: 'Area', unit: 'm²', cell: (revision) => amount(revision.totalArea) },
  { header: 'Exchangers', numeric: true, cell: (revision) => revision.exchangerCount },
  { header: 'Shells', numeric: true, cell: (revision) => revision.totalShells },
  { header: 'Type', cell: (revision) => CONFIGURATIONS[revision.configuration] },
  { header: 'Origin', cell: (revision) => inWords(revision.origin) },
  {
    header: 'Saved',
    cell: ({ author, createdAt }) => (
      <>
        {nameOf(author)}
        <small>
          <Time at={createdAt} />
        </small>
      </>
    ),
  },
];

/** Ticking a third revision lets go of the first. */
function usePair() {
  const [pair, setPair] = useState<RevisionRowFragment[]>([]);
  const isChosen = (revision: RevisionRowFragment) => pair.some(({ id }) => id === revision.id);
  const toggle = (revision: RevisionRowFragment) =>
    setPair(isChosen(revision) ? pair.filter(({ id }) => id !== revision.id) : [...pair.slice(-1), revision]);
  const column: Column<RevisionRowFragment> = {
    header: 'Compare',
    hideHeader: true,
    numeric: false,
    cell: (revision) => (
      <input
        type="checkbox"
        aria-label={`Choose revision ${revision.number}`}
        checked={isChosen(revision)}
        onChange={() => toggle(revision)}
      />
    ),
  };
  const [from, to] = pair.toSorted((a, b) => a.number - b.number);
  const button = to ? (
    <ButtonLink to={paths.compare(from.id, to.id)}>
      Compare {from.number} with {to.number}
    </ButtonLink>
  ) : (
    <Button disabled>Tick two to compare</Button>
  );
  return { column, button, isChosen };
}

export function RevisionsTab() {
  const heatCase = useCase();
  const [{ typed, field }, bind] = useFields({ typed: '', field: ORDERS[0].value });
  const search = useSettled(typed.trim()) || null;
  const paging = usePaging(25, `${field} ${search}`);
  const orderBy = { field, direction: field === 'NUMBER' ? 'DESC' : 'ASC' } as const;
  const load = useLoad(
    CaseRevisionsDocument,
    { id: heatCase.id, filter: { search }, orderBy, ...paging.variables },
    { keep: true },
  );
  const pair = usePair();
  return (
    <Panel
      flush
      title="Revisions"
      actions={
        <>
          <TextField
            label="Search revisions"
            hideLabel
            type="search"
            placeholder="Search"
            {...bind('typed')}
          />
          <SelectField label="Order" hideLabel options={ORDERS} {...bind('field')} />
          {pair.button}
          {heatCase.viewerCanEdit && (
            <DialogButton dialog={(close) => <NetworkImportDialog heatCase={heatCase} onClose={close} />}>
              Import a network
            </DialogButton>
          )}
        </>
      }
    >
      <PagedTable
        load={load}
        paging={paging}
        pick={(data) => data.case?.revisions}
        label="Revisions"
        columns={[pair.column, ...COLUMNS]}
        rowClass={(revision) => pair.isChosen(revision) && 'selected'}
        empty={
          search
            ? 'No revision matches.'
            : 'There is no network yet. A run or a network file makes the first revision.'
        }
      />
    </Panel>
  );
}
