// Saves a chart as SVG or PNG. Package wasm/chart draws them.

/** How many pixels across a saved PNG has, which is enough for print. */
const pixels = 2400;

type Pen = CanvasRenderingContext2D;

/** Returns a copy that stands alone: it has a size, and its source has an address. */
function standalone(chart: SVGSVGElement): SVGSVGElement {
  const copy = chart.cloneNode(true) as SVGSVGElement;
  const { width } = chart.viewBox.baseVal;
  let { height } = chart.viewBox.baseVal;
  const source = copy.lastElementChild;
  if (source && location.protocol.startsWith("http")) {
    const line = 16;
    const letters = Math.floor(width / 7.5);
    const address = location.host + location.pathname;
    for (let start = 0; start < address.length; start += letters) {
      const text = copy.appendChild(source.cloneNode() as Element);
      text.textContent = address.slice(start, start + letters);
      text.setAttribute("y", String(Number(source.getAttribute("y")) + line * (1 + start / letters)));
      height += line;
    }
  }
  copy.setAttribute("viewBox", `0 0 ${width} ${height}`);
  for (const box of [copy, copy.querySelector(":scope > rect")]) {
    box?.setAttribute("width", String(width));
    box?.setAttribute("height", String(height));
  }
  return copy;
}

function newPen(width: number, height: number, scale: number): Pen {
  const canvas = Object.assign(document.createElement("canvas"), { width: Math.round(width * scale), height: Math.round(height * scale) });
  const pen = canvas.getContext("2d") as Pen;
  pen.scale(scale, scale);
  return pen;
}

/** The one pattern that a chart may have is its slanted hatching. */
function hatching(chart: Element): CanvasPattern {
  const scale = 4;
  const pattern = chart.querySelector("pattern") as SVGPatternElement;
  const pen = newPen(pattern.width.baseVal.value, pattern.height.baseVal.value, scale);
  for (const shape of pattern.children) draw(pen, shape, chart);
  const fill = pen.createPattern(pen.canvas, "repeat") as CanvasPattern;
  fill.setTransform(new DOMMatrix().rotate(45).scale(1 / scale));
  return fill;
}

/** Draws shape by shape, since a strict Content-Security-Policy lets no SVG be loaded as an image. */
function draw(pen: Pen, shape: Element, chart: Element): void {
  if (shape.tagName === "g") return Array.from(shape.children).forEach((child) => draw(pen, child, chart));
  const text = (name: string) => shape.closest(`[${name}]`)?.getAttribute(name) ?? "";
  const number = (name: string) => Number(text(name));
  const fill = text("fill");
  pen.fillStyle = fill.startsWith("url") ? hatching(chart) : fill;
  pen.globalAlpha = number("fill-opacity") || 1;
  if (shape.tagName === "text") {
    pen.font = `${text("font-weight")} ${text("font-size")}px ${text("font-family")}`;
    pen.textAlign = (text("text-anchor").replace("middle", "center") || "start") as CanvasTextAlign;
    return pen.fillText(shape.textContent ?? "", number("x"), number("y"));
  }
  const path = new Path2D(text("d"));
  if (shape.tagName === "rect") path.rect(number("x"), number("y"), number("width"), number("height"));
  if (shape.tagName === "circle") path.arc(number("cx"), number("cy"), number("r"), 0, 2 * Math.PI);
  if (fill !== "none") pen.fill(path);
  if (!text("stroke")) return;
  pen.strokeStyle = text("stroke");
  pen.lineWidth = number("stroke-width") || 1;
  pen.setLineDash(text("stroke-dasharray").split(" ").filter(Boolean).map(Number));
  pen.stroke(path);
}

function download(name: string, file: Blob | null): void {
  if (!file) return;
  const link = Object.assign(document.createElement("a"), { download: name, href: URL.createObjectURL(file) });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Saves the first chart in the button's figure, in the format that is the button's value. */
export function saveChart(button: HTMLElement): void {
  const shown = button.closest("figure")?.querySelector("svg");
  if (!shown) return;
  const chart = standalone(shown);
  const name = (chart.querySelector("title")?.textContent ?? chart.id).match(/[\p{L}\p{N}]+/gu)?.join("-");
  if (button.getAttribute("value") !== "png") {
    return download(`${name}.svg`, new Blob([new XMLSerializer().serializeToString(chart)], { type: "image/svg+xml" }));
  }
  const { width, height } = chart.viewBox.baseVal;
  const pen = newPen(width, height, pixels / width);
  for (const shape of chart.children) draw(pen, shape, chart);
  pen.canvas.toBlob((file) => download(`${name}.png`, file));
}
