// Loads the pricing engine. Package wasm/screen describes events and replies.
import "go-runtime";
import { byId } from "./dom";

export type Fields = Record<string, string>;

export interface Reply {
  values: Fields;
  errors: Fields;
  parts: Fields;
  hidden: Fields;
  address: Fields;
  link: Fields;
}

export interface Edit {
  fields: Fields;
  changed: string;
  today: string;
  brief: boolean;
  folded?: boolean;
}

export type Screen = (event: Edit) => Reply | "pending" | null | undefined;

/** Opens one of the engine's screens on a page's data. */
export type Engine = (screen: string, data: string) => Screen;

declare const taryfyOpen: (screen: string, page: Fields) => Screen | null;

async function download(url: string, onBytes?: (count: number) => void): Promise<Blob> {
  const response = await fetch(url);
  if (!response.ok || !response.body) throw new Error(`${url}: ${response.status}`);
  const chunks: BlobPart[] = [];
  const reader = response.body.getReader();
  let count = 0;
  // oxlint-disable-next-line no-await-in-loop -- a stream's chunks come in turn
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    chunks.push(chunk.value);
    onBytes?.((count += chunk.value.length));
  }
  return new Blob(chunks);
}

/** Goes by the first bytes, as a host may unpack a file, pack it again or mislabel it. */
async function unpack(file: Blob): Promise<Blob> {
  const [first, second] = new Uint8Array(await file.slice(0, 2).arrayBuffer());
  if (first !== 0x1f || second !== 0x8b) return file;
  return unpack(await new Response(file.stream().pipeThrough(new DecompressionStream("gzip"))).blob());
}

export async function fetchText(url: string): Promise<string> {
  return (await unpack(await download(url))).text();
}

/** Whether the host's Content-Security-Policy forbids fetching the engine or running it. */
let blocked = false;

document.addEventListener("securitypolicyviolation", (event) => {
  if (event.disposition !== "enforce" || event.effectiveDirective !== "connect-src") return;
  blocked = true;
  if (document.documentElement.dataset.engine === "failed") sayWhy();
});

/** Tries an empty module, so as not to download an engine that may not run. */
async function checkAllowed(): Promise<void> {
  await WebAssembly.compile(new Uint8Array([0, 0x61, 0x73, 0x6d, 1, 0, 0, 0])).catch((cause) => {
    blocked = true;
    throw cause;
  });
}

async function start(url: string, size: number): Promise<void> {
  await checkAllowed();
  const progress = byId("engine-loading").querySelector("progress");
  // Past the stated size the host is sending it unpacked, and the end is not known.
  const file = await download(url, (count) =>
    count > size ? progress?.removeAttribute("value") : progress?.setAttribute("value", String(count / size)),
  );
  const go = new Go();
  const { instance } = await WebAssembly.instantiate(await (await unpack(file)).arrayBuffer(), go.importObject);
  go.run(instance).then(() => fail(new Error("the engine has stopped")), fail);
}

export async function loadEngine(): Promise<Engine> {
  const { url = "", size, messages = "", home = "", site = "" } = byId("engine").dataset;
  const [catalogue] = await Promise.all([fetchText(messages), start(url, Number(size))]);
  return (name, data) => {
    const screen = taryfyOpen(name, { lang: document.documentElement.lang, messages: catalogue, home, site, data });
    if (!screen) throw new Error("the engine cannot read the page's data");
    return screen;
  };
}

export function ready(): void {
  byId("engine-loading").hidden = true;
  document.documentElement.dataset.engine ??= "ready";
}

function sayWhy(): void {
  const policy = blocked ? document.getElementById("engine-blocked") : null;
  policy?.removeAttribute("hidden");
  byId("engine-failed").hidden = policy !== null;
}

/** Says that there is no engine, and hides all that needs one. */
export function fail(cause: unknown): void {
  console.error(cause);
  document.documentElement.dataset.engine = "failed";
  byId("engine-loading").hidden = true;
  sayWhy();
  document.getElementById("total")?.replaceChildren();
}
