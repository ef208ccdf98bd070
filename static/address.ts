// Keeps a form's state in the address's fragment, which reaches no server.
import { all, byId, onClick, unfold } from "./dom";
import type { Fields, Reply } from "./engine";
import type { Form } from "./form";

/** Browsers limit how often the address may change, in milliseconds. */
const pause = 350;

function fragmentOf(fields: Fields): string {
  const query = new URLSearchParams(fields);
  query.sort();
  return query.toString();
}

/** A fragment with no "=" names a place in the page, not a state. */
function fieldsInAddress(): Fields | undefined {
  return location.hash.includes("=") ? Object.fromEntries(new URLSearchParams(location.hash.slice(1))) : undefined;
}

/** Keeps the state through links to the other language and to places in the page. */
function keepStateOnLinks(): void {
  onClick<HTMLAnchorElement>("a.language", (link) => (link.hash = location.hash));
  onClick<HTMLAnchorElement>('a[href^="#"]', (link, event) => {
    const place = document.getElementById(link.hash.slice(1));
    if (!place || !fieldsInAddress()) return;
    event.preventDefault();
    unfold(place);
    place.tabIndex = -1;
    place.focus({ preventScroll: true });
    place.scrollIntoView();
  });
}

/** Fills a form from the address now and whenever it changes. Returns the way back. */
export function followAddress(form: Form, root: HTMLElement): (reply: Reply, changed: string) => void {
  let timer = 0;
  let written = -Infinity;
  const load = (fields: Fields) => {
    clearTimeout(timer);
    for (const control of all<HTMLInputElement>("details [name]", root)) {
      if (fields[control.name] && !["water", "sewage", "gmina"].includes(control.name)) unfold(control);
    }
    form.load(fields);
  };
  load(fieldsInAddress() ?? {});
  keepStateOnLinks();
  addEventListener("hashchange", () => {
    const fields = fieldsInAddress();
    if (fields || !location.hash) load(fields ?? {});
  });
  return (reply, changed) => {
    byId<HTMLAnchorElement>("share").hash = fragmentOf(reply.link);
    if (!changed) return;
    const write = () => {
      written = performance.now();
      history.replaceState(null, "", `#${fragmentOf(reply.address)}`);
    };
    clearTimeout(timer);
    timer = setTimeout(write, Math.max(0, written + pause - performance.now()));
  };
}
