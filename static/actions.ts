import { saveChart } from "./chart";
import { all, byId, onClick, unfold } from "./dom";

async function copy(button: HTMLElement): Promise<void> {
  const source = byId<HTMLAnchorElement | HTMLTextAreaElement>(button.dataset.fromElement ?? "");
  const status = button.nextElementSibling as HTMLElement;
  try {
    await navigator.clipboard.writeText("href" in source ? source.href : source.value);
    status.textContent = button.dataset.done ?? "";
  } catch {
    // There is no clipboard on plain HTTP, nor in most frames.
    status.textContent = `${button.dataset.failed} ${"href" in source ? source.href : ""}`;
  }
}

/** A printed tariff is whole, so folded sections open for it. */
function unfoldForPrint(): void {
  let folded: HTMLDetailsElement[] = [];
  addEventListener("beforeprint", () => {
    folded = all<HTMLDetailsElement>("details:not([open])");
    for (const section of folded) section.open = true;
  });
  addEventListener("afterprint", () => {
    for (const section of folded) section.open = false;
    delete document.documentElement.dataset.print;
  });
}

/** A link opens what it points at, which not every browser sees to. */
function unfoldForLinks(): void {
  const reveal = () => {
    const place = document.getElementById(location.hash.slice(1));
    if (!place?.closest("details:not([open])")) return;
    unfold(place);
    place.scrollIntoView();
  };
  reveal();
  addEventListener("hashchange", reveal);
  onClick<HTMLAnchorElement>('a[href^="#"]', (link) => unfold(document.getElementById(link.hash.slice(1))));
}

/** Makes the buttons with a data-action work. */
export function enableActions(): void {
  onClick('[data-action="save-chart"]', saveChart);
  onClick('[data-action="copy"]', (button) => void copy(button));
  onClick<HTMLButtonElement>('[data-action="print"]', (button) => {
    document.documentElement.dataset.print = button.value;
    print();
  });
  unfoldForPrint();
  unfoldForLinks();
}
