// Chromium on a page of a loopback server that serves only what it is given.
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname } from "node:path";
import { chromium } from "playwright-core";

const types = { ".js": "text/javascript", ".mjs": "text/javascript", ".wasm": "application/wasm" };

/** `files` maps addresses to contents, and `folders` maps the starts of addresses to folders. */
export async function withPage({ files, folders = {} }, action) {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, "http://localhost");
    const start = Object.keys(folders).find((prefix) => pathname.startsWith(prefix));
    const path = start && folders[start] + pathname.slice(start.length);
    const body = files[pathname] ?? (path && existsSync(path) ? readFileSync(path) : undefined);
    response.writeHead(body ? 200 : 204, {
      "content-type": types[extname(pathname)] ?? "text/html",
    });
    response.end(body);
  });
  await new Promise((done) => server.listen(0, "127.0.0.1", done));
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM,
    args: [
      "--use-angle=swiftshader",
      "--enable-unsafe-swiftshader",
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ],
  });
  try {
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    return await action(page);
  } finally {
    await browser.close();
    server.close();
  }
}
