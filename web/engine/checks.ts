/** Checks of what callers pass, for the mistakes that types would have caught. */
import { maxTextBytes, textTooLong } from "./instance.js";
import type { Pin, Settings, SettingValues } from "./types.js";

export function refuse(what: string, wanted: string, value: unknown): never {
  const got =
    value === null
      ? "null"
      : Array.isArray(value)
        ? "an array"
        : typeof value === "number"
          ? `the number ${value}`
          : typeof value;
  throw new TypeError(`${what} must be ${wanted}, not ${got}`);
}

export function checkObject(what: string, value: unknown): void {
  // The order matters: webpack's minifier miscompiles a test for null that follows the typeof.
  if (value === null || Array.isArray(value) || typeof value !== "object") refuse(what, "an object", value);
}

function checkIndex(what: string, value: unknown): void {
  if (!Number.isInteger(value) || Math.abs(value as number) > 2 ** 31) refuse(what, "a whole number", value);
}

export function checkPin(what: string, pin: Pin): Pin {
  checkObject(what, pin);
  checkIndex(`${what}'s word`, pin.word);
  if (typeof pin.tag !== "string") refuse(`${what}'s tag`, "a string", pin.tag);
  return { word: pin.word, tag: pin.tag };
}

const optionChecks = {
  input: (value: unknown) => typeof value === "string" || refuse("input", "a string", value),
  confidence: (value: unknown) => typeof value === "boolean" || refuse("confidence", "true or false", value),
  pins: (value: unknown) =>
    Array.isArray(value) ? value.map((pin) => checkPin("a pin", pin)) : refuse("pins", "an array", value),
  from: (value: unknown) => checkIndex("from", value),
  count: (value: unknown) => checkIndex("count", value),
  iterations: (value: unknown) => checkIndex("iterations", value),
  onProgress: (value: unknown) => typeof value === "function" || refuse("onProgress", "a function", value),
  seed: (value: unknown) => Number.isSafeInteger(value) || refuse("seed", "a whole number", value),
  length: (value: unknown) => checkIndex("length", value),
  alpha: (value: unknown) => Number.isFinite(value) || refuse("alpha", "a finite number", value),
  noStop: (value: unknown) => typeof value === "boolean" || refuse("noStop", "true or false", value),
  keepCase: (value: unknown) => typeof value === "boolean" || refuse("keepCase", "true or false", value),
  format: (value: unknown) => typeof value === "string" || refuse("format", "a string", value),
  column: (value: unknown) => typeof value === "string" || refuse("column", "a string", value),
};

export function checkOptions(options: object, allowed: (keyof typeof optionChecks)[]): void {
  checkObject("options", options);
  for (const [name, value] of Object.entries(options)) {
    const known = allowed.find((option) => option === name);
    if (!known) throw new TypeError(`unknown option "${name}": the options are ${allowed.join(", ")}`);
    if (value !== undefined) optionChecks[known](value);
  }
}

/** Returns the text with any lone surrogate replaced. */
export function checkText(text: string): string {
  if (typeof text !== "string") refuse("the text", "a string", text);
  const mayBeOver = 3 * text.length > maxTextBytes;
  if (mayBeOver && (text.length > maxTextBytes || new TextEncoder().encode(text).length > maxTextBytes)) throw textTooLong();
  return text.toWellFormed();
}

/** Returns the words with any lone surrogate replaced, since Go reads UTF-8. */
export function checkWords(what: string, words: readonly string[]): string[] {
  if (!Array.isArray(words)) refuse(what, "an array of words", words);
  return Array.from(words, (word, i) => {
    if (typeof word !== "string") refuse(`word ${i} of ${what}`, "a string", word);
    if (word === "") throw new TypeError(`word ${i} of ${what} is empty`);
    return word.toWellFormed();
  });
}

/** Spells settings as the command line does. Go checks their names and values. */
export function spell(settings: Settings): SettingValues {
  checkObject("settings", settings);
  const given = Object.entries(settings).filter(([, value]) => value !== undefined);
  return Object.fromEntries(given.map(([name, value]) => [name, String(value)]));
}
