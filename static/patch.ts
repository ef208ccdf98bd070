const parser = document.createElement("template");

function patchElement(old: Element, next: Element): void {
  for (const name of old.getAttributeNames()) if (!next.hasAttribute(name)) old.removeAttribute(name);
  for (const name of next.getAttributeNames()) {
    const value = next.getAttribute(name) ?? "";
    if (old.getAttribute(name) !== value) old.setAttribute(name, value);
  }
  patchChildren(old, next);
}

function patchChildren(parent: Node, wanted: Node): void {
  let old = parent.firstChild;
  for (let next = wanted.firstChild, following: ChildNode | null; next; next = following) {
    following = next.nextSibling; // as the node may be moved
    if (old?.nodeName !== next.nodeName) {
      parent.insertBefore(next, old);
      continue;
    }
    if (old.nodeType === Node.TEXT_NODE) {
      if (old.nodeValue !== next.nodeValue) old.nodeValue = next.nodeValue;
    } else if (!old.isEqualNode(next)) {
      patchElement(old as Element, next as Element);
    }
    old = old.nextSibling;
  }
  while (old?.nextSibling) old.nextSibling.remove();
  old?.remove();
}

/** Gives an element new markup. Most edits change only figures, and nodes that stay need no new layout. */
export function patch(element: HTMLElement, markup: string): void {
  const only = element.firstChild;
  // Starting the parser would take longer than all the rest.
  if (only instanceof Text && !only.nextSibling && markup && !/[<&]/.test(markup)) return void (only.data = markup);
  parser.innerHTML = markup;
  patchChildren(element, parser.content);
}
