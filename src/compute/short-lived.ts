/**
 * For a process that may end within seconds. V8 would spend as long optimising HiGHS as a small run spends
 * in it; with this it optimises only what a long solve keeps calling.
 */
export const SHORT_LIVED_FLAGS = ['--wasm-tiering-budget=100000000'];
