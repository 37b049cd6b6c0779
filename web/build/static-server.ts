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

const loopback = "127.0.0.1";

export type Handler = (path: string, response: ServerResponse, request: IncomingMessage) => unknown;

export function files(folder: string): Handler {
  return async (path, response) => {
    // Normalised from the root, so that ".." cannot climb out of the folder.
    const inside = normalize(`/${path}`);
    const index = path.endsWith("/") ? "index.html" : "";
    const file = join(folder, inside, index);
    const body = await readFile(file).catch(() => undefined);
    const type = types.get(extname(file)) ?? "application/octet-stream";
    if (!response.hasHeader("content-type")) response.setHeader("content-type", type);
    response.writeHead(body ? 200 : 404).end(body ?? "Not found");
  };
}

/** Port 0 takes any that is free. */
export function listen(handler: Handler, port = 0): Promise<{ url: string; close(): void }> {
  const server = createServer((request, response) => {
    const path = request.url?.split("?")[0] ?? "/";
    return handler(path, response, request);
  });
  const close = () => server.close().closeAllConnections();
  return new Promise((resolve, reject) => {
    server.once("error", reject);
    server.listen(port, loopback, () => {
      const address = server.address() as AddressInfo;
      resolve({ url: `http://${loopback}:${address.port}/`, close });
    });
  });
}
