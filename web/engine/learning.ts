/** Re-estimation, sampling and counting. They are seldom used, so only the full engine has them. */
import { checkOptions, checkText } from "./checks.js";
import type { Runtime, TaggerSource } from "./runtime.js";
import type { CountOptions, Counts, ReestimateOptions, Reestimation, SampleOptions, Samples } from "./types.js";

const defaultIterations = 10;

export async function reestimate(
  runtime: Runtime,
  source: TaggerSource,
  text: string,
  options: ReestimateOptions = {},
): Promise<Reestimation> {
  const checked = checkText(text);
  checkOptions(options, ["iterations", "onProgress"]);
  const { iterations = defaultIterations, onProgress } = options;
  await runtime.useFullEngine();
  return runtime.instance.withProgress(onProgress, () => runtime.call(source, "reestimate", { text: checked, iterations }));
}

export async function sample(runtime: Runtime, source: TaggerSource, options: SampleOptions = {}): Promise<Samples> {
  checkOptions(options, ["count", "seed", "length"]);
  const args = { ...options };
  await runtime.useFullEngine();
  return runtime.call(source, "sample", args);
}

export async function count(runtime: Runtime, taggedText: string, options: CountOptions = {}): Promise<Counts> {
  const text = checkText(taggedText);
  checkOptions(options, ["alpha", "noStop", "keepCase", "format", "column"]);
  const args = { ...options, text };
  await runtime.useFullEngine();
  return runtime.instance.call("count", args);
}
