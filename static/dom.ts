/** Returns an element that the page's template always has. */
export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  const element = document.getElementById(id);
  if (!element) throw new Error(`the page has no #${id}`);
  return element as T;
}

export function all<T extends Element = HTMLElement>(selector: string, within: ParentNode = document): T[] {
  return [...within.querySelectorAll<T>(selector)];
}

/** Listens for clicks on elements that may not exist yet. */
export function onClick<T extends HTMLElement>(selector: string, act: (element: T, event: MouseEvent) => void): void {
  document.addEventListener("click", (event) => {
    const element = (event.target as Element).closest<T>(selector);
    if (element) act(element, event);
  });
}

/** Opens the folded sections that hold an element. */
export function unfold(element: Element | null): void {
  const section = element?.closest("details");
  if (!section) return;
  section.open = true;
  unfold(section.parentElement);
}
