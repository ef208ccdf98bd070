// A page with data-busy is asked for again until its work is done.
import { ask, pageOf, patch, replace } from "./server.ts";

const interval = 700; // milliseconds

export async function followProgress(): Promise<void> {
  if (document.querySelector("[data-busy]")) {
    const response = await ask(location.pathname);
    const onwards = response?.headers.get("Location");
    if (onwards) return location.replace(onwards);
    if (!response) return;
    const page = await pageOf(response);
    if (page.querySelector("[data-busy]") || document.querySelector("[data-live] [data-busy]")) patch(page);
    else replace(page);
  }
  setTimeout(followProgress, interval);
}
