import { files, listen } from "./static-server.js";

const dist = files("dist");
const { url } = await listen(dist, Number(process.argv[2])).catch(() => listen(dist));
console.log(`tagtrellis is at ${url} (Ctrl+C stops it)`);
