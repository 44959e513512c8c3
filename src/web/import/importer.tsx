import { useState } from 'react';
import { useNavigate } from 'react-router';
import { useAction } from '../api/use-action.js';
import { useLoad } from '../api/use-load.js';
import { CaseSheet } from '../editor/case-sheet.js';
import { toDraft } from '../editor/draft.js';
import {
  CaseImportDocument,
  ImportPreviewDocument,
  TemplateUrlDocument,
  type CaseImportInput,
  type FileInput,
  type ImportPreviewFragment,
  type RemarkFragment,
  type TemperatureUnit,
} from '../generated/graphql.js';
import { paths } from '../paths.js';
import { TextField } from '../ui/fields.js';
import { Form } from '../ui/form.js';
import { counted } from '../ui/format.js';
import { Panel } from '../ui/page.js';
import { Faults, Loaded } from '../ui/states.js';
import { useFields } from '../ui/use-fields.js';
import { useSettled } from '../ui/use-settled.js';
import { difference } from '../units.js';
import { FilePicker } from './file-picker.js';
import { OptionsPanel } from './options-panel.js';
import { NO_OPTIONS, readOptions } from './options.js';
import { RolesPanel } from './roles-panel.js';
import { SupplementPanel } from './supplement-panel.js';
import { TablePanel } from './table-panel.js';

const placed = (remarks: readonly RemarkFragment[]) =>
  remarks.map(({ location, message }) => ({ message: location ? `${location}: ${message}` : message }));

function Remarks({ preview }: { preview: ImportPreviewFragment }) {
  return (
    <>
      <Faults title="The files cannot be imported yet" faults={placed(preview.faults)} />
      <Faults tone="info" title="Taken for granted or left out" faults={placed(preview.assumptions)} />
      <Faults
        tone="warn"
        title="A run will need more. Add it below, or after the import."
        faults={placed(preview.missingForSynthesis)}
      />
    </>
  );
}

function sizeOf({ periods }: NonNullable<ImportPreviewFragment['case']>): string {
  const names = new Set(periods.flatMap(({ streams }) => streams.map(({ name }) => name)));
  return `${counted(names.size, 'stream')} in ${counted(periods.length, 'period')}`;
}

interface ImporterProps {
  into: Pick<CaseImportInput, 'teamId' | 'caseId' | 'expectedVersion'>;
  /** That of the case which gets a new version */
  name?: string;
  submit: string;
}

export function Importer({ into, name = '', submit }: ImporterProps) {
  const [files, setFiles] = useState<FileInput[]>([]);
  const [typed, bind] = useFields({ ...NO_OPTIONS, name });
  const [message, setMessage] = useState('');
  const settled = useSettled(typed);
  const { options, faults } = readOptions(settled);
  const load = useLoad(
    ImportPreviewDocument,
    { input: { files, options } },
    { fixed: true, keep: true, pause: !files.length || !options },
  );
  const preview = load.data?.caseImportPreview;
  const template = useLoad(TemplateUrlDocument, {}, { fixed: true }).data?.templateUrl;
  const action = useAction(CaseImportDocument);
  const navigate = useNavigate();
  // A preview with faults has no unit, and the fields that caused them must stay to be mended.
  const [lastUnit, setLastUnit] = useState<TemperatureUnit>();
  if (preview?.case && preview.case.temperatureUnit !== lastUnit) setLastUnit(preview.case.temperatureUnit);
  const unit = typed.temperatureUnit || lastUnit;
  // What is stored must be what the preview shows.
  const isReady = preview?.case && options && !load.loading && typed === settled;

  async function save(): Promise<void> {
    const made = (await action.run({ input: { ...into, files, options, message: message || null } }))?.case;
    if (made) await navigate(paths.case(made.id));
  }
  return (
    <>
      <div className="with-side">
        <div className="stack">
          <Panel
            title="Files"
            note="Stream tables as .xlsx, .xlsb, .ods, .csv or .tsv, or one case file (.json). Nothing is stored until you import."
            actions={
              template && (
                <a href={template} download>
                  Download a template
                </a>
              )
            }
          >
            <FilePicker
              label="Files to import"
              accept=".xlsx,.xlsm,.xlsb,.ods,.csv,.tsv,.txt,.json"
              multiple
              files={files}
              onChange={setFiles}
            />
          </Panel>
          {files.length > 0 && (
            <>
              <Loaded load={load} waiting="Reading the files…">
                {(read) => <Remarks preview={read.caseImportPreview} />}
              </Loaded>
              {preview && (
                <RolesPanel remarks={[...preview.faults, ...preview.assumptions]} {...bind('roles')} />
              )}
              {unit && <SupplementPanel bind={bind} faults={faults} unit={unit} />}
              {preview?.tables
                .filter(({ columns }) => columns.length)
                .map((table, at) => (
                  <TablePanel key={at} table={table} {...bind('columns')} />
                ))}
            </>
          )}
        </div>
        <OptionsPanel
          bind={bind}
          faults={(files.length && preview?.faults) || []}
          approachUnit={unit ? difference(unit) : undefined}
        />
      </div>
      {files.length > 0 && preview?.case && (
        <>
          <h2>The case as it will be stored</h2>
          <CaseSheet
            draft={toDraft(preview.case)}
            faults={[]}
            footer={
              <>
                <Faults faults={action.faults} />
                <Form
                  action={{ busy: action.busy, faults: [] }}
                  onSubmit={save}
                  submit={submit}
                  disabled={!isReady}
                >
                  <strong>{sizeOf(preview.case)}</strong>
                  <TextField
                    label="Message"
                    hideLabel
                    placeholder="A note on this version (optional)"
                    value={message}
                    onChange={setMessage}
                  />
                </Form>
              </>
            }
          />
        </>
      )}
    </>
  );
}
