// Drawing a box on a page's picture fills four fields, which a keyboard can fill as well.

const edges = ["left", "top", "right", "bottom"] as const;

function field(edge: string): HTMLInputElement {
  return document.getElementById(`box-${edge}`) as HTMLInputElement;
}

function showBox(): void {
  const box = document.getElementById("box");
  if (!box) return;
  const [left, top, right, bottom] = edges.map((edge) => Number(field(edge).value.replace(",", ".")));
  box.hidden = !(right > left && bottom > top);
  Object.assign(box.style, { left: `${left}%`, top: `${top}%`, width: `${right - left}%`, height: `${bottom - top}%` });
}

function percentOf(sheet: HTMLElement, event: PointerEvent): [number, number] {
  const area = sheet.getBoundingClientRect();
  const within = (part: number) => Math.min(100, Math.max(0, part * 100));
  return [within((event.clientX - area.left) / area.width), within((event.clientY - area.top) / area.height)];
}

export function watchBoxes(): void {
  document.addEventListener("input", showBox);
  document.addEventListener("pointerdown", (down) => {
    const sheet = (down.target as HTMLElement).closest<HTMLElement>(".drawable");
    if (!sheet || down.button !== 0) return;
    down.preventDefault();
    sheet.setPointerCapture(down.pointerId);
    const [x, y] = percentOf(sheet, down);
    sheet.onpointermove = (move) => {
      const [toX, toY] = percentOf(sheet, move);
      const values = [Math.min(x, toX), Math.min(y, toY), Math.max(x, toX), Math.max(y, toY)];
      edges.forEach((edge, i) => (field(edge).value = values[i].toFixed(1).replace(".", ",")));
      showBox();
    };
    sheet.onlostpointercapture = () => (sheet.onpointermove = null);
  });
}
