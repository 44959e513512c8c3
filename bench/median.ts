/** Of an even count, the higher of the middle two. */
export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];
