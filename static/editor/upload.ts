// Files are sent as soon as they are chosen, or dropped anywhere on the page.
import { send } from "./forms.ts";
import { warn } from "./server.ts";

function fileInput(): HTMLInputElement | null {
  return document.querySelector("input[type=file]");
}

async function upload(input: HTMLInputElement, files: File[]): Promise<void> {
  input.value = "";
  const tooLarge = files.find((file) => file.size > Number(input.dataset.limit));
  if (tooLarge) return warn(`${tooLarge.name}: ${input.dataset.tooLarge}`);
  const body = new FormData();
  for (const file of files) body.append(input.name, file);
  if (files.length > 0) await send(input.form!, body);
}

export function watchUploads(): void {
  document.addEventListener("change", (event) => {
    const input = fileInput();
    if (input && event.target === input) void upload(input, [...(input.files ?? [])]);
  });
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    document.addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault(); // else the browser leaves the editor for the file
      const input = fileInput();
      input?.form!.classList.toggle("over", type === "dragover");
      if (input && type === "drop") void upload(input, [...event.dataTransfer.files]);
    });
  }
}
