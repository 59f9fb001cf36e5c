import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer, get, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { serveFiles } from "../../src/server/files";
import { listenOnLoopback } from "../../src/server/listen";

const root = mkdtempSync(join(tmpdir(), "measurand-"));
const servers: Server[] = [];
let port: number;

/** `fetch` would tidy the path before sending it. */
function request(path: string) {
  return new Promise((resolve, reject) => {
    get({ host: "127.0.0.1", port, path, agent: false }, async (response) => {
      resolve({ status: response.statusCode, ...response.headers, body: await text(response) });
    }).on("error", reject);
  });
}

beforeAll(async () => {
  for (const folder of ["site", "site-private", "app"]) mkdirSync(join(root, folder));
  for (const file of ["site/a b.js", "site/edited.html", "app/index.html", "site-private/note.txt"]) {
    writeFileSync(join(root, file), file);
  }
  const listener = serveFiles({
    home: "/app/",
    folders: new Map([
      ["/app/", join(root, "app")],
      ["/", join(root, "site")],
    ]),
    edits: new Map([["/edited.html", (page) => page.toUpperCase()]]),
  });
  port = await listenOnLoopback(() => servers[servers.push(createServer(listener)) - 1], 0);
});

afterAll(() => {
  for (const server of servers) server.close();
  rmSync(root, { recursive: true });
});

test.each([
  ["/a%20b.js?v=1", { body: "site/a b.js", "content-type": "text/javascript; charset=utf-8" }],
  ["/edited.html", { body: "SITE/EDITED.HTML", "cache-control": "no-cache" }],
  ["/app/?empty", { body: "app/index.html" }],
  ["/?empty", { status: 302, location: "/app/?empty" }],
  ["/app?empty", { status: 302, location: "/app/?empty" }],
  ["/missing.js", { status: 404 }],
  ["/%", { status: 404 }],
  ["/../site-private/note.txt", { status: 404 }],
  ["/app/..%2Fsite-private%2Fnote.txt", { status: 404 }],
])("%s is answered with %j", async (path, response) => {
  expect(await request(path)).toMatchObject(response);
});

test("it listens on loopback only", () => {
  const addresses = servers.filter((server) => server.listening).map((server) => server.address() as AddressInfo);
  expect(addresses.map(({ address }) => address).join()).toMatch(/^127\.0\.0\.1(,::1)?$/);
});

test("a port in use is refused in plain words", async () => {
  await expect(listenOnLoopback(() => createServer(), port)).rejects.toThrow(`Port ${port} is already in use`);
});
