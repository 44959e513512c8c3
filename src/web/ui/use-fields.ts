import { useState } from 'react';

/** The values of a form, and `bind`, which gives a field its name, its value and its `onChange`. */
export function useFields<Values extends object>(initial: Values) {
  const [values, setValues] = useState(initial);
  const bind = <Name extends keyof Values & string>(name: Name) => ({
    name,
    value: values[name],
    onChange: (value: Values[Name]) => setValues((last) => ({ ...last, [name]: value })),
  });
  return [values, bind, setValues] as const;
}

export type Bind<Values extends object> = ReturnType<typeof useFields<Values>>[1];
