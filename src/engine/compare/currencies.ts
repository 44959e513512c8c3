/** Whether amounts may be added and compared. A case that names no currency is taken to use the other's. */
export const areCurrenciesAlike = (a: string | null, b: string | null): boolean =>
  a === null || b === null || a === b;
