/**
 * What Lit and the components touch as they are imported, with stand-ins for a server that has no DOM.
 * The bundler puts these in place of the globals, so no global is changed.
 */
export const HTMLElement = globalThis.HTMLElement ?? class {};

export const customElements = globalThis.customElements ?? { get() {}, define() {} };

export const document = globalThis.document ?? { createTreeWalker() {} };
