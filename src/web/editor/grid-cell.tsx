import type { ComponentProps } from 'react';
import type { GridColumn } from './columns.js';

interface GridCellProps extends Pick<ComponentProps<'input'>, 'placeholder' | 'readOnly'> {
  column: GridColumn;
  id: string;
  label: string;
  value: string;
  fault?: string;
  onChange: (value: string) => void;
}

export function GridCell({
  column,
  label,
  value,
  fault,
  onChange,
  id,
  placeholder,
  readOnly,
}: GridCellProps) {
  const shared = {
    'data-cell': id,
    'aria-label': label,
    'aria-invalid': Boolean(fault),
    'aria-description': fault,
    title: fault,
    onChange: ({ target }: { target: { value: string } }) => onChange(target.value),
  };
  const options = column.options;
  const chosen = options?.find((option) => option.value === value);
  if (options && !readOnly) {
    return (
      <select {...shared} value={value} className={value ? undefined : 'implied'}>
        {[...options, ...(chosen ? [] : [{ value, label: value }])].map((option) => (
          <option key={option.value} value={option.value}>
            {option.value ? option.label : placeholder}
          </option>
        ))}
      </select>
    );
  }
  return (
    <input
      {...shared}
      value={chosen?.label ?? value}
      placeholder={placeholder}
      readOnly={readOnly}
      autoComplete="off"
      spellCheck={false}
      inputMode={column.quantity && 'decimal'}
      onFocus={({ target }) => target.select()}
    />
  );
}
