// Saves a chart as a file.

export function saveChart(button: HTMLElement): void {
  const chart = button.parentElement?.querySelector("svg");
  if (!chart) return;
  const link = document.createElement("a");
  const title = chart.querySelector("title")?.textContent ?? chart.id;
  link.download = `${title.replace(/[^\p{L}\p{N}]+/gu, "-")}.svg`;
  link.href = URL.createObjectURL(new Blob([new XMLSerializer().serializeToString(chart)], { type: "image/svg+xml" }));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
