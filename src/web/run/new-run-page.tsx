import { useState } from 'react';
import { useNavigate } from 'react-router';
import { useAction } from '../api/use-action.js';
import { useLoad } from '../api/use-load.js';
import { useCase } from '../case/case-layout.js';
import { CaseTask } from '../case/case-task.js';
import { Readiness } from '../case/readiness.js';
import { revisionOption, useRevisionChoices } from '../compare/revision-picker.js';
import { newId } from '../editor/draft.js';
import { hasStored } from '../editor/use-stored.js';
import {
  EarlierRunDocument,
  RunStartDocument,
  type EarlierRunQuery,
  type SynthesisMethod,
} from '../generated/graphql.js';
import { paths } from '../paths.js';
import { ButtonLink } from '../ui/button.js';
import { CheckField, NumberField, SelectField, TextField } from '../ui/fields.js';
import { Form } from '../ui/form.js';
import { Panel } from '../ui/page.js';
import { numberText, readNumber } from '../ui/read-number.js';
import { Loaded, Notice } from '../ui/states.js';
import { Switch } from '../ui/tabs.js';
import { useFields } from '../ui/use-fields.js';
import { useSearchParam } from '../ui/use-url.js';
import { CrossZoneField, readRules, RulesFields, rulesText } from './rules-fields.js';

const METHOD_OPTIONS = [
  { value: 'SIMULTANEOUS', label: 'Simultaneous' },
  { value: 'HYBRID', label: 'Hybrid' },
] as const;

const METHOD_NOTES: Record<SynthesisMethod, string> = {
  SIMULTANEOUS: 'Optimises matches, duties, splits and shells together. Choose it for the cheapest network.',
  HYBRID: 'The four steps of Isafiade and Short (2021), each of which you can inspect afterwards.',
};

type Earlier = EarlierRunQuery['run'];

function searchText(earlier: Earlier) {
  const settings = earlier?.settings;
  return {
    method: settings?.method ?? METHOD_OPTIONS[0].value,
    maxExchangers: numberText(settings?.maxExchangers),
    allowSplits: settings?.allowSplits ?? true,
    timeLimitSeconds: numberText(settings?.timeLimitSeconds),
    work: numberText(settings?.work),
    seed: numberText(settings?.seed ?? 1),
    threads: numberText(settings?.threads),
    startRevisionId: earlier?.startRevision?.id ?? '',
    message: '',
  };
}

function StartField({
  caseId,
  ...field
}: {
  caseId: string;
  name: string;
  value: string;
  onChange: (id: string) => void;
}) {
  const options = useRevisionChoices(caseId).data?.map(revisionOption) ?? [];
  return (
    <SelectField label="Start from" options={[{ value: '', label: 'No network' }, ...options]} {...field} />
  );
}

function RunForm({ earlier }: { earlier: Earlier }) {
  const { id: caseId, currentVersion } = useCase();
  const [rules, bindRule] = useFields(rulesText(earlier?.settings));
  const [search, bind] = useFields(searchText(earlier));
  const [formKey] = useState(newId);
  const action = useAction(RunStartDocument);
  const navigate = useNavigate();

  async function start(): Promise<void> {
    const settings = {
      ...readRules(rules),
      method: search.method,
      allowSplits: search.allowSplits,
      maxExchangers: readNumber(search.maxExchangers),
      timeLimitSeconds: readNumber(search.timeLimitSeconds),
      work: readNumber(search.work),
      seed: readNumber(search.seed),
      threads: readNumber(search.threads),
    };
    const input = {
      caseId,
      settings,
      message: search.message,
      expectedVersion: currentVersion.number,
      startRevisionId: (search.method === 'SIMULTANEOUS' && search.startRevisionId) || null,
      // Sending the form again after a lost answer must not start a second run.
      idempotencyKey: formKey,
    };
    const run = (await action.run({ input }))?.run;
    if (run) await navigate(paths.run(run.id), { replace: true });
  }
  return (
    <Form
      action={action}
      onSubmit={start}
      submit="Start the run"
      disabled={currentVersion.missingForSynthesis.length > 0}
      buttons={<ButtonLink to={paths.case(caseId)}>Cancel</ButtonLink>}
    >
      <Panel title="Method">
        <div className="row">
          <Switch label="Method" options={METHOD_OPTIONS} {...bind('method')} />
          <span className="muted">{METHOD_NOTES[search.method]}</span>
        </div>
        <TextField
          label="Message"
          hint="Becomes the message of the revision that the run makes."
          {...bind('message')}
        />
      </Panel>
      <Panel title="Design rules">
        <div className="fields">
          <RulesFields bind={bindRule} />
          <NumberField
            label="Most exchangers"
            whole
            placeholder="No limit"
            hint="Heaters and coolers count."
            {...bind('maxExchangers')}
          />
        </div>
        <CheckField
          label="Streams may be split"
          checked={search.allowSplits}
          onChange={bind('allowSplits').onChange}
        />
        <CrossZoneField zones={currentVersion.zones} {...bindRule('allowCrossZone')} />
      </Panel>
      <Panel
        title="Search"
        note="Without a time limit or an amount of work, the run stops when it no longer improves."
      >
        <div className="fields">
          <NumberField label="Time limit" unit="s" placeholder="None" {...bind('timeLimitSeconds')} />
          <NumberField
            label="Work"
            whole
            placeholder="No limit"
            hint={
              earlier?.work != null
                ? `${earlier.work} replays run ${earlier.number}.`
                : 'A budget that does not depend on the clock.'
            }
            {...bind('work')}
          />
          <NumberField label="Seed" whole required {...bind('seed')} />
          <NumberField label="Threads" whole placeholder="Automatic" {...bind('threads')} />
          {search.method === 'SIMULTANEOUS' && <StartField caseId={caseId} {...bind('startRevisionId')} />}
        </div>
      </Panel>
    </Form>
  );
}

export function NewRunPage() {
  const heatCase = useCase();
  const [like] = useSearchParam('like');
  const earlier = useLoad(EarlierRunDocument, { id: like ?? '' }, { fixed: true, pause: !like });
  return (
    <CaseTask title={`New run on version ${heatCase.currentVersion.number}`}>
      <div className="stack narrow">
        <Readiness heatCase={heatCase} withLink />
        {hasStored(heatCase.id) && (
          <Notice
            tone="warn"
            actions={<ButtonLink to={paths.case(heatCase.id, 'data')}>See them</ButtonLink>}
          >
            You have unsaved changes to the data. The run will not use them.
          </Notice>
        )}
        {like ? (
          <Loaded load={earlier}>{({ run }) => <RunForm earlier={run} />}</Loaded>
        ) : (
          <RunForm earlier={null} />
        )}
      </div>
    </CaseTask>
  );
}
