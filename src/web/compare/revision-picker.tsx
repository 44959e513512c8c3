import { useState } from 'react';
import {
  CaseRevisionChoicesDocument,
  TeamCaseChoicesDocument,
  type CasePlaceFragment,
  type RevisionChoiceFragment,
} from '../generated/graphql.js';
import { useAll } from '../api/use-all.js';
import { SelectField } from '../ui/fields.js';
import { money, perYear } from '../ui/format.js';
import { Faults } from '../ui/states.js';

export const useRevisionChoices = (caseId: string) =>
  useAll(CaseRevisionChoicesDocument, caseId, (data) => data.case?.revisions);

export function revisionOption({
  id,
  number,
  message,
  totalAnnualCost,
  currency,
  isBaseline,
}: RevisionChoiceFragment) {
  const parts = [
    `Revision ${number}${isBaseline ? ' (baseline)' : ''}`,
    `${money(totalAnnualCost)} ${perYear(currency)}`,
    message.slice(0, 60),
  ];
  return { value: id, label: parts.filter(Boolean).join(' · ') };
}

interface RevisionPickerProps {
  side: 'From' | 'To';
  /** The case of the chosen revision, or the one to start from */
  home: CasePlaceFragment;
  revisionId: string | null;
  onChange: (revisionId: string) => void;
}

/** Any revision of any of the team's cases. */
export function RevisionPicker({ side, home, revisionId, onChange }: RevisionPickerProps) {
  const [browsed, setBrowsed] = useState({ homeId: home.id, caseId: home.id });
  const caseId = browsed.homeId === home.id ? browsed.caseId : home.id;
  const cases = useAll(TeamCaseChoicesDocument, home.team.id, (data) => data.team?.cases);
  const revisions = useRevisionChoices(caseId);
  const others = cases.data?.filter(({ id }) => id !== home.id) ?? [];
  const options = revisions.data?.map(revisionOption) ?? [];
  const chosen = options.find(({ value }) => value === revisionId);
  const prompt = revisions.loading
    ? 'Loading…'
    : options.length
      ? 'Choose a revision'
      : 'This case has no revisions';
  return (
    <div className="revision-picker">
      <SelectField
        label={`${side} case`}
        value={caseId}
        options={[home, ...others].map(({ id, name }) => ({ value: id, label: name }))}
        onChange={(next) => setBrowsed({ homeId: home.id, caseId: next })}
      />
      <SelectField
        label={`${side} revision`}
        value={chosen?.value ?? ''}
        options={chosen ? options : [{ value: '', label: prompt }, ...options]}
        onChange={(next) => next && onChange(next)}
      />
      <Faults faults={[...cases.faults, ...revisions.faults]} />
    </div>
  );
}
