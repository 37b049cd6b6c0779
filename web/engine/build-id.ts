/** The hash that Go's linker stamps on a program; undefined if Go did not build it. */
export function buildIdOf(module: WebAssembly.Module): string | undefined {
  const [section] = WebAssembly.Module.customSections(module, "go:buildid");
  return /"(.+)"/.exec(new TextDecoder().decode(section))?.[1];
}
