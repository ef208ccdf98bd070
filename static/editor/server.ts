// Talking to the editor, and putting its answers into the page.

export const settings = document.body.dataset;

/** Shows a failure above the page, or with no text, hides the last one. */
export function warn(text = ""): void {
  const alert = document.getElementById("alert")!;
  if (alert.textContent !== text) alert.textContent = text;
}

export interface Answer {
  status: number;
  /** Where the editor sends the tab next. */
  onwards: string | null;
  page: Document;
}

/** Returns the editor's whole answer, or nothing once the failure has been shown. */
export async function ask(address: string, body?: BodyInit, tolerated: number[] = []): Promise<Answer | undefined> {
  try {
    const response = await fetch(address, { method: body ? "POST" : "GET", body, headers: { "X-Editor": "1" } });
    const text = await response.text();
    if (response.ok || tolerated.includes(response.status)) {
      return { status: response.status, onwards: response.headers.get("Location"), page: new DOMParser().parseFromString(text, "text/html") };
    }
    warn(response.status === 401 ? settings.lost : text);
  } catch {
    warn(settings.lost);
  }
  return undefined;
}

/** Updates the parts that the server keeps live, and leaves the fields alone. */
export function patch(page: Document): void {
  for (const fresh of page.querySelectorAll("[data-live]")) {
    const old = document.getElementById(fresh.id);
    if (old && old.innerHTML !== fresh.innerHTML) old.replaceChildren(...fresh.cloneNode(true).childNodes);
  }
  for (const field of page.querySelectorAll("[aria-invalid]")) {
    document.getElementById(field.id)?.setAttribute("aria-invalid", field.getAttribute("aria-invalid")!);
  }
}

/** Shows the page anew, with the focus on what the server asks for or where it was. */
export function replace(page: Document): void {
  const focused = document.activeElement?.id ?? "";
  for (const open of document.querySelectorAll("details[id][open]")) page.getElementById(open.id)?.setAttribute("open", "");
  document.title = page.title;
  document.body.className = page.body.className;
  document.querySelector("main")!.replaceWith(page.querySelector("main")!);
  const wanted = document.querySelector<HTMLElement>("[data-focus], [aria-invalid=true]");
  const inside = wanted?.matches("fieldset, details") ? wanted.querySelector<HTMLElement>("input:not([type=hidden]), select, textarea") : null;
  (inside ?? wanted ?? document.getElementById(focused) ?? document.querySelector("main"))?.focus();
}
