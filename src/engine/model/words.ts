export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** heatCapacityFlow as HEAT_CAPACITY_FLOW */
export const constantCase = (name: string): string => name.replace(/[A-Z]/g, '_$&').toUpperCase();
