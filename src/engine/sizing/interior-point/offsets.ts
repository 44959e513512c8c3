// Where each quantity stands in the flat arrays of the sizing. Modules copy the names that they need into
// constants of their own: V8 folds those into its code, and reads an imported one from memory each time.

/** A cell's coordinates: its duty q, its end differences d1 and d2, and T, the sum of its sides' changes. */
export const COORDINATE = { DUTY: 0, HOT_END: 1, COLD_END: 2, CHANGES: 3, COORDINATES: 4 } as const;

/** A jet is a value, its gradient in (d1, d2, T), and the upper triangle of its Hessian. */
export const JET_PART = {
  VALUE: 0,
  BY_1: 1,
  BY_2: 2,
  BY_T: 3,
  BY_11: 4,
  BY_12: 5,
  BY_1T: 6,
  BY_22: 7,
  BY_2T: 8,
  BY_TT: 9,
  JET: 10,
} as const;

/**
 * Two right-hand sides ride along as the matrix's last columns, so that eliminating also solves forward.
 * The second of them, b₁, is multiplied by the barrier parameter.
 */
export const RIGHT_SIDE = { WITH_BARRIER: 1, RIGHT_SIDES: 2 } as const;

/** A bent cell's other coordinates: where each side enters and leaves its curve. */
export const PLACE = { HOT_IN: 0, HOT_OUT: 1, COLD_IN: 2, COLD_OUT: 3, PLACES: 4 } as const;

/**
 * What is kept of a bent cell: three jets by place, each a gradient and from `HESSIAN` on a whole Hessian;
 * the curves' slopes at the four places; and whether a side stays within a phase change.
 */
export const BENT = {
  HESSIAN: 4,
  AREA: 0,
  HOT_ROW: 20,
  COLD_ROW: 40,
  SLOPES: 60,
  IS_ISOTHERMAL: 64,
  BENT_SIZE: 65,
} as const;
