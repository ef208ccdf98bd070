// Gives an element new markup. Most edits change only figures, and nodes that stay need
// no new layout. Asking the page what it holds is slow, so what was drawn is remembered.
import { attributesOf, parse, type Piece, unescaped } from "./markup";

interface Drawn extends Piece {
  node: ChildNode;
  children: Drawn[];
}

const svg = "http://www.w3.org/2000/svg";
const xmlns = "http://www.w3.org/2000/xmlns/";

function setAttributes(element: Element, old: string[], next: string[]): void {
  const sameNames = old.length === next.length && old.every((name, i) => i % 2 === 1 || name === next[i]);
  for (let i = 0; i < old.length && !sameNames; i += 2) element.removeAttribute(old[i]);
  for (let i = 0; i < next.length; i += 2) {
    if (sameNames && old[i + 1] === next[i + 1]) continue;
    element.setAttributeNS(next[i] === "xmlns" ? xmlns : null, next[i], unescaped(next[i + 1]));
  }
}

function create({ tag }: Piece, parent: Element): Drawn {
  const node = tag ? document.createElementNS(tag === "svg" ? svg : parent.namespaceURI, tag) : new Text();
  return { tag, written: "", children: [], node };
}

function update(drawn: Drawn, next: Piece): void {
  if (drawn.written !== next.written) {
    if (drawn.tag) setAttributes(drawn.node as Element, attributesOf(drawn), attributesOf(next));
    else drawn.node.nodeValue = unescaped(next.written);
    drawn.written = next.written;
  }
  if (drawn.tag) updateChildren(drawn.node as Element, drawn.children, next.children);
}

function updateChildren(parent: Element, drawn: Drawn[], wanted: Piece[]): void {
  for (let i = 0; i < wanted.length; i++) {
    if (drawn[i]?.tag === wanted[i].tag) {
      update(drawn[i], wanted[i]);
      continue;
    }
    const added = create(wanted[i], parent);
    update(added, wanted[i]);
    parent.insertBefore(added.node, drawn[i]?.node ?? null);
    drawn.splice(i, 0, added);
  }
  while (drawn.length > wanted.length) drawn.pop()?.node.remove();
}

/** Reads what an element holds. No markup has a bare <, so every text and value counts as changed. */
function survey(parent: Node): Drawn[] {
  return Array.from(parent.childNodes, (node) => {
    if (!(node instanceof Element)) return { tag: node instanceof Text ? "" : node.nodeName, written: "<", children: [], node };
    return { tag: node.localName, written: node.getAttributeNames().map((name) => ` ${name}="<"`).join(""), children: survey(node), node };
  });
}

const remembered = new WeakMap<Element, { drawn: Drawn[]; others: MutationObserver }>();

export function patch(element: HTMLElement, markup: string): void {
  const known = remembered.get(element);
  const drawn = known && !known.others.takeRecords().length ? known.drawn : survey(element);
  known?.others.disconnect();
  updateChildren(element, drawn, parse(markup));
  // A browser's translator, for one, replaces texts, and must not be left showing old amounts.
  const others = known?.others ?? new MutationObserver(() => (others.disconnect(), remembered.delete(element)));
  others.observe(element, { subtree: true, childList: true, characterData: true, attributes: true });
  remembered.set(element, { drawn, others });
}
