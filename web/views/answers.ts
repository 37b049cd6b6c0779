/** Reads and judges a student's answer. Everything is compared as logs, so nothing underflows. */
import type { Log } from "../engine/types.js";

const tolerance = 0.01;

/** The log of 0.25, 0,25, 3e-8 or 3×10^-8; NaN if it is not such a number. */
function logOfNumber(text: string): Log {
  const [, mantissa, exponent = "0"] = /^(\d+[.,]?\d*|[.,]\d+)(?:(?:e|[x×*·]10\^?)\(?([-+]?\d+)\)?)?$/.exec(text) ?? [];
  return Math.log(Number(mantissa?.replace(",", "."))) + Number(exponent) * Math.LN10;
}

/** The log that an answer stands for, or NaN. A negative number, or one after "log" or "ln", is a natural log. */
export function parseAnswer(answer: string): Log {
  const typed = answer.replace(/[⁻⁰¹²³⁴-⁹]+/g, (exponent) => `^${exponent.normalize("NFKC")}`);
  const text = typed.toLowerCase().replace(/\s/g, "").replaceAll("−", "-");
  const [, named, base, sign, rest = ""] = /^(ln|log(10|2)?(?=[-=:])|log)?[=:]?(-)?(.*)$/.exec(text) ?? [];
  if (sign && /^(inf(inity)?|∞)$/.test(rest)) return -Infinity;
  const [top = "", bottom = "1", ...more] = rest.split("/");
  const log = more.length > 0 ? Number.NaN : logOfNumber(top) - logOfNumber(bottom);
  if (!named && !sign) return log;
  return (sign ? -1 : 1) * Math.exp(log) * (base ? Math.log(Number(base)) : 1);
}

/** Whether an answer's probability is within 1% of the key's. Only 0 is near 0. */
export function isRight(answer: Log, key: Log): boolean {
  return answer === key || Math.abs(Math.expm1(answer - key)) <= tolerance;
}
