import { useEffect, useEffectEvent, useState } from 'react';
import { Link } from 'react-router';
import { useLoad } from '../api/use-load.js';
import { SearchDocument, type HitFragment } from '../generated/graphql.js';
import { paths } from '../paths.js';
import { Badge } from '../ui/badge.js';
import { SelectField, TextField } from '../ui/fields.js';
import { inWords } from '../ui/format.js';
import { PagedList } from '../ui/paged-list.js';
import { Page, Panel } from '../ui/page.js';
import { usePaging } from '../ui/pager.js';
import { Empty } from '../ui/states.js';
import { useSettled } from '../ui/use-settled.js';
import { useSearchParam } from '../ui/use-url.js';

const KINDS: { value: HitFragment['kind'] | ''; label: string }[] = [
  { value: '', label: 'Everything' },
  { value: 'CASE', label: 'Cases' },
  { value: 'SOURCE', label: 'Sources' },
  { value: 'STREAM', label: 'Streams' },
  { value: 'EXCHANGER', label: 'Exchangers' },
  { value: 'COMMENT', label: 'Comments' },
];

const [LEAD, LONGEST] = [60, 200];

/** The part of a long text around the first word sought */
function excerpt(text: string, sought: string): string {
  if (text.length <= LONGEST) return text;
  const start = Math.max(0, text.toLowerCase().indexOf(sought.toLowerCase().split(/\s/)[0]) - LEAD);
  return `${start ? '…' : ''}${text.slice(start, start + LONGEST)}${start + LONGEST < text.length ? '…' : ''}`;
}

function pathOf({ kind, text, revision, case: { id } }: HitFragment): string {
  if (!revision) return paths.case(id, kind === 'CASE' ? undefined : 'data');
  return kind === 'EXCHANGER' ? paths.exchanger(revision.id, text) : paths.revision(revision.id);
}

function Hit({ hit, sought }: { hit: HitFragment; sought: string }) {
  const { name, team, isArchived } = hit.case;
  const place = [
    team.name,
    hit.kind !== 'CASE' && name,
    hit.revision && `revision ${hit.revision.number}`,
    hit.comment?.author.name,
    isArchived && 'archived',
  ];
  return (
    <>
      <Badge>{inWords(hit.kind)}</Badge> <Link to={pathOf(hit)}>{excerpt(hit.text, sought)}</Link>
      <small>{place.filter(Boolean).join(' · ')}</small>
    </>
  );
}

export function SearchPage() {
  const [inAddress, setInAddress] = useSearchParam('q');
  const [typed, setTyped] = useState(inAddress ?? '');
  const [kind, setKind] = useState(KINDS[0].value);
  const text = useSettled(typed.trim());
  const remember = useEffectEvent(() => setInAddress(text || null));
  useEffect(() => remember(), [text]);
  const paging = usePaging(20, `${kind} ${text}`);
  const variables = { text, kinds: kind ? [kind] : null, ...paging.variables };
  const load = useLoad(SearchDocument, variables, { pause: !text, keep: true });
  return (
    <Page title="Search">
      <div className="narrow stack">
        <div className="fields" role="search">
          <TextField
            label="Words"
            type="search"
            autoFocus
            maxLength={200}
            value={typed}
            onChange={setTyped}
          />
          <SelectField label="In" options={KINDS} value={kind} onChange={setKind} />
        </div>
        <Panel flush title="Found in your teams">
          {text ? (
            <PagedList load={load} paging={paging} pick={({ search }) => search} empty="Nothing matches.">
              {(hit) => <Hit hit={hit} sought={text} />}
            </PagedList>
          ) : (
            <Empty>Look for a case, a source, a stream, an exchanger's tag or a comment.</Empty>
          )}
        </Panel>
      </div>
    </Page>
  );
}
