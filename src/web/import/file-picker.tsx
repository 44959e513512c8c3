import { useState } from 'react';
import { FILE_LIMITS, tooLarge } from '../../files/input-file.js';
import type { Fault } from '../api/faults.js';
import type { FileInput } from '../generated/graphql.js';
import { Button } from '../ui/button.js';
import { Faults } from '../ui/states.js';
import './import.css';

function encode(file: File): Promise<FileInput | Fault> {
  const { name, size } = file;
  return new Promise((resolve) => {
    if (size > FILE_LIMITS.fileBytes) return resolve({ message: tooLarge(name, size) });
    const reader = new FileReader();
    reader.onload = () => resolve({ name, base64: String(reader.result).replace(/^data:[^,]*,?/, '') });
    reader.onerror = () => resolve({ message: `${name} could not be read.` });
    reader.readAsDataURL(file);
  });
}

interface FilePickerProps {
  label: string;
  accept: string;
  multiple?: boolean;
  files: readonly FileInput[];
  onChange: (files: FileInput[]) => void;
}

/** The input covers the whole box, so files can be dropped anywhere on it. */
export function FilePicker({ label, accept, multiple, files, onChange }: FilePickerProps) {
  const [faults, setFaults] = useState<Fault[]>([]);
  async function take(input: HTMLInputElement): Promise<void> {
    const results = await Promise.all([...(input.files ?? [])].map(encode));
    // Otherwise choosing the same file again, once mended, would not count as a change.
    input.value = '';
    const added = results.filter((result) => 'base64' in result);
    const kept = multiple ? files.filter((file) => !added.some(({ name }) => name === file.name)) : [];
    setFaults(results.filter((result) => 'message' in result));
    if (added.length) onChange([...kept, ...added]);
  }
  return (
    <>
      <label className="drop-zone">
        <input
          type="file"
          aria-label={label}
          accept={accept}
          multiple={multiple}
          title=""
          onChange={({ target }) => take(target)}
        />
        <span>
          <strong>Choose {multiple ? 'files' : 'a file'}</strong> or drop {multiple ? 'them' : 'it'} here
        </span>
      </label>
      <Faults faults={faults} />
      {files.length > 0 && (
        <ul className="row">
          {files.map((file) => (
            <li key={file.name} className="chip">
              {file.name}
              <Button
                small
                variant="quiet"
                aria-label={`Remove ${file.name}`}
                onClick={() => onChange(files.filter((other) => other !== file))}
              >
                ×
              </Button>
            </li>
          ))}
        </ul>
      )}
    </>
  );
}
