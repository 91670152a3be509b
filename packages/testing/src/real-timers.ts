import timers from "node:timers";

/** Taken at load, so that a test's fake timers cannot stall its own assertions. */
export const { setTimeout, clearTimeout, setImmediate }: typeof timers = timers;
