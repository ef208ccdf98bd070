// A page with data-busy is asked for again until its work is done.
import { ask, patch, replace } from "./server.ts";

const interval = 700; // milliseconds

export async function followProgress(): Promise<void> {
  if (document.querySelector("[data-busy]")) {
    const answer = await ask(location.pathname);
    if (!answer) return;
    const { onwards, page } = answer;
    if (onwards) return location.replace(onwards);
    if (page.querySelector("[data-busy]") || document.querySelector("[data-live] [data-busy]")) patch(page);
    else replace(page);
  }
  setTimeout(followProgress, interval);
}
