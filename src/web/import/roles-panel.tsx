import type { RemarkFragment, RowRoleInput } from '../generated/graphql.js';
import { SelectField } from '../ui/fields.js';
import { Panel } from '../ui/page.js';
import { AS_IN_FILES } from './options-panel.js';

const ROLES = [
  AS_IN_FILES,
  { value: 'STREAM', label: 'A process stream' },
  { value: 'UTILITY', label: 'A utility' },
] as const;

interface RolesPanelProps {
  remarks: readonly RemarkFragment[];
  value: RowRoleInput[];
  onChange: (roles: RowRoleInput[]) => void;
}

/** The rows that may be a stream or a utility. One that is settled stays, though its remark is gone. */
export function RolesPanel({ remarks, value: chosen, onChange }: RolesPanelProps) {
  const doubted = remarks.flatMap(({ option, subject }) => (option === 'roles' && subject) || []);
  const names = [...new Set([...doubted, ...chosen.map(({ name }) => name)])].sort();
  if (!names.length) return null;
  return (
    <Panel title="Stream or utility">
      <div className="editor-fields">
        {names.map((name) => (
          <SelectField
            key={name}
            label={`${name} is`}
            options={ROLES}
            value={chosen.find((each) => each.name === name)?.role ?? ''}
            onChange={(role) =>
              onChange([...chosen.filter((each) => each.name !== name), ...(role ? [{ name, role }] : [])])
            }
          />
        ))}
      </div>
    </Panel>
  );
}
