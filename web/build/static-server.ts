/** A plain static file server on the loopback address, for `make serve`, the tests and the benchmark. */
import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, normalize } from "node:path";

const types = new Map([
  [".html", "text/html; charset=utf-8"],
  [".js", "text/javascript; charset=utf-8"],
  [".css", "text/css; charset=utf-8"],
  [".txt", "text/plain; charset=utf-8"],
  [".svg", "image/svg+xml"],
]);

export type Handler = (path: string, response: ServerResponse, request: IncomingMessage) => unknown;

export function files(folder: string): Handler {
  return async (path, response) => {
    const file = join(folder, normalize(`/${path}`), path.endsWith("/") ? "index.html" : "");
    const body = await readFile(file).catch(() => undefined);
    if (!response.hasHeader("content-type"))
      response.setHeader("content-type", types.get(extname(file)) ?? "application/octet-stream");
    response.writeHead(body ? 200 : 404).end(body ?? "Not found");
  };
}

/** Port 0 takes any that is free. */
export function listen(handler: Handler, port = 0): Promise<{ url: string; close(): void }> {
  const server = createServer((request, response) => handler(request.url?.split("?")[0] ?? "/", response, request));
  return new Promise((resolve, reject) => {
    const close = () => server.close().closeAllConnections();
    server
      .once("error", reject)
      .listen(port, "127.0.0.1", () => resolve({ url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`, close }));
  });
}
