// What is typed goes to the editor, which keeps it. Until the editor has answered, a
// copy stays in the browser, for the next run to pick up.
import { ask, settings } from "./server.ts";

const prefix = `taryfy:${settings.site}:`;

function attempt<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined; // storage may be turned off or full
  }
}

export function hold(fields: URLSearchParams): void {
  attempt((storage) => storage.setItem(prefix + settings.here, fields.toString()));
}

/** Drops the copy, unless more has been typed since these fields were sent. */
export function release(fields?: URLSearchParams, page = settings.here): void {
  attempt((storage) => {
    if (!fields || storage.getItem(prefix + page) === fields.toString()) storage.removeItem(prefix + page);
  });
}

/** Hands the editor what an earlier tab could not. */
export async function sendLeftovers(): Promise<void> {
  const held = attempt((storage) => Object.entries<string>(storage)) ?? [];
  let sent = false;
  await Promise.all(held.filter(([key]) => key.startsWith(prefix)).map(async ([key, text]) => {
    const page = key.slice(prefix.length);
    const fields = new URLSearchParams(text);
    const answer = await ask(settings.root + page, fields, [404]);
    if (answer) release(fields, page);
    sent ||= answer !== undefined && answer.status !== 404 && (page === settings.here || settings.here === "");
  }));
  if (sent) {
    location.reload();
    await new Promise(() => {}); // this page is never ready
  }
}
