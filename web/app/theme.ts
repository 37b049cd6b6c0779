/** Colours the page. A frame cannot see the course page around it, which is nearly always light whatever the device prefers. */
export function applyTheme(theme: string | undefined): void {
  const isFramed = parent !== window;
  document.documentElement.dataset.theme = theme ?? (isFramed ? "light" : "");
}
