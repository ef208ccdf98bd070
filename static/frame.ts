// The estimator inside another site's frame. embed.ts is the other half.
import { onClick } from "./dom";

export function fitFrame(): void {
  document.documentElement.classList.add("embedded");
  const report = () => parent.postMessage({ taryfyHeight: Math.ceil(document.documentElement.getBoundingClientRect().height) }, "*");
  new ResizeObserver(report).observe(document.documentElement);
  // The host's script may arrive after the last change of size.
  addEventListener("message", (event) => event.source === parent && event.data === "taryfyHeight" && report());
  onClick<HTMLAnchorElement>('a[href]:not([href^="#"])', (link) => (link.target = "_blank"));
}

/** Completes the snippet's addresses where the build did not know the site's. */
export function completeSnippet(snippet: HTMLTextAreaElement): void {
  const root = snippet.dataset.root;
  if (root) snippet.value = snippet.value.split(`src="${root}`).join(`src="${new URL(root, location.href)}`);
}
