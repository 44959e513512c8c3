import { ROLE_RIGHTS, ROLES, type Role } from '../roles.js';
import { SelectField } from '../ui/fields.js';
import { inWords } from '../ui/format.js';

const OPTIONS = ROLES.map((value) => ({ value, label: inWords(value) }));

export function RoleField(props: { value: Role; onChange: (role: Role) => void }) {
  const hint = `${inWords(props.value)}: ${ROLE_RIGHTS[props.value]}.`;
  return <SelectField label="Role" options={OPTIONS} hint={hint} {...props} />;
}
