// A button with data-copy puts that address's HTML on the clipboard, for a CMS's editor in either of its views.
import { ask, warn } from "./server.ts";

async function copy(button: HTMLElement): Promise<void> {
  const answer = await ask(button.dataset.copy!);
  if (!answer) return;
  const html = answer.page.body.innerHTML.trim();
  const kinds = ["text/html", "text/plain"].map((type) => [type, new Blob([html], { type })]);
  try {
    await navigator.clipboard.write([new ClipboardItem(Object.fromEntries(kinds))]);
    document.getElementById("copied")!.textContent = button.dataset.done!;
  } catch {
    warn(button.dataset.failed);
  }
}

export function watchCopying(): void {
  document.addEventListener("click", (event) => {
    const button = (event.target as HTMLElement).closest<HTMLElement>("[data-copy]");
    if (button) void copy(button);
  });
}
