import { CheckField, type Option } from './fields.js';

interface CheckListProps<Value extends string> {
  legend: string;
  options: readonly Option<Value>[];
  values: readonly Value[];
  onChange: (values: Value[]) => void;
}

/** Any number of `options`, in as many columns as fit. */
export function CheckList<Value extends string>({
  legend,
  options,
  values,
  onChange,
}: CheckListProps<Value>) {
  return (
    <fieldset className="check-list">
      <legend>{legend}</legend>
      {options.map(({ value, label }) => (
        <CheckField
          key={value}
          label={label}
          checked={values.includes(value)}
          onChange={(checked) =>
            onChange(checked ? [...values, value] : values.filter((each) => each !== value))
          }
        />
      ))}
    </fieldset>
  );
}
