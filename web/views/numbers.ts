/** Writes log scores for people. Nothing is exponentiated whole, so nothing underflows to 0. */
import type { Log } from "../engine/types.js";

export type NumberMode = "probability" | "log";

export function formatLog(log: Log, mode: NumberMode = "probability", digits = 3): string {
  if (mode === "log") return log === -Infinity ? "−∞" : log.toFixed(digits - (Math.abs(log) < 1000 ? 1 : 2)).replace("-", "−");
  if (log === -Infinity) return "0";
  let exponent = Math.floor(log / Math.LN10);
  let mantissa = Number(Math.exp(log - exponent * Math.LN10).toPrecision(digits));
  if (mantissa >= 10) [mantissa, exponent] = [mantissa / 10, exponent + 1];
  if (exponent < -3 || exponent > 5) return `${mantissa}e${exponent}`;
  return String(Number((mantissa * 10 ** exponent).toPrecision(digits)));
}

export function formatValue(value: number, mode: NumberMode = "probability", digits = 3): string {
  return formatLog(Math.log(value), mode, digits);
}

export function percent(share: number, decimals = 0): string {
  return `${(100 * share).toFixed(decimals)}%`;
}

export function count(n: number, noun: string): string {
  return `${n.toLocaleString("en")} ${noun}${n === 1 ? "" : "s"}`;
}
