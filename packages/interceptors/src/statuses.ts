import type { StatusMatcher } from "@freshet/client-core";
import { type Check, isListOf } from "./checks.js";

export type Statuses = StatusMatcher | readonly number[];

export const STATUSES: Check = [
  (value) => typeof value === "function" || isStatus(value) || isListOf(value, isStatus),
  "a status from 100 to 999, a list of them, or a function that tests one",
];

export function statusTest(statuses: Statuses): (status: number) => boolean {
  if (typeof statuses === "function") return statuses;
  const chosen = new Set([statuses].flat());
  return (status) => chosen.has(status);
}

function isStatus(value: unknown): boolean {
  return typeof value === "number" && Number.isInteger(value) && value >= 100 && value <= 999;
}
