// Reads what package wasm/markup writes, in a fraction of the time that the browser's
// parser takes. There every element is closed, every attribute's value is in double
// quotes, and no text or value has a bare < > " or &.

/** An element or a text. */
export interface Piece {
  /** "" for a text. */
  tag: string;
  /** An element's attributes or a text's content, as written. */
  written: string;
  children: Piece[];
}

export function parse(markup: string): Piece[] {
  const outer: Piece[][] = [];
  let siblings: Piece[] = [];
  for (let at = 0; at < markup.length; ) {
    if (markup[at] !== "<") {
      const end = markup.indexOf("<", at);
      const written = markup.slice(at, end < 0 ? undefined : end);
      siblings.push({ tag: "", written, children: [] });
      at += written.length;
      continue;
    }
    const inside = markup.slice(at + 1, markup.indexOf(">", at));
    at += inside.length + 2;
    if (inside[0] === "/") {
      siblings = outer.pop() ?? siblings;
      continue;
    }
    const empty = inside.endsWith("/");
    const length = inside.length - Number(empty);
    const space = inside.indexOf(" ");
    const tag = inside.slice(0, space < 0 ? length : space);
    const element: Piece = { tag, written: inside.slice(tag.length, length), children: [] };
    siblings.push(element);
    if (empty) continue;
    outer.push(siblings);
    siblings = element.children;
  }
  return siblings;
}

const entities: Record<string, string> = { "&amp;": "&", "&lt;": "<", "&gt;": ">", "&#34;": '"', "&#39;": "'" };

export function unescaped(written: string): string {
  return written.includes("&") ? written.replace(/&[#\w]+;/g, (entity) => entities[entity] ?? entity) : written;
}

/** Returns an element's attributes as names and written values in turn. */
export function attributesOf({ written }: Piece): string[] {
  const parts = written.split('"');
  parts.pop();
  for (let i = 0; i < parts.length; i += 2) parts[i] = parts[i].slice(1, -1); // between a space and =
  return parts;
}
