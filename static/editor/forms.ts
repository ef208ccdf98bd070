// Forms are sent in the background, so that a failure leaves what was typed on the screen.
import { ask, patch, replace, settings, warn } from "./server.ts";
import { hold, release } from "./typed.ts";

const typingPause = 350; // milliseconds

let timer = 0;
let checking: Promise<void> = Promise.resolve();

function fieldsOf(form: HTMLFormElement, action: string): URLSearchParams {
  const fields = new URLSearchParams();
  for (const [name, value] of new FormData(form)) if (typeof value === "string") fields.append(name, value);
  if (action) fields.set("do", action);
  return fields;
}

async function check(form: HTMLFormElement): Promise<void> {
  const fields = fieldsOf(form, "check");
  const answer = await ask(form.action, fields);
  if (answer?.status !== 200) return;
  warn();
  release(fields);
  patch(answer.page);
}

function noteTyping(event: Event): void {
  const form = (event.target as HTMLInputElement).form;
  if (!form || !("keep" in form.dataset)) return;
  hold(fieldsOf(form, "check"));
  clearTimeout(timer);
  timer = setTimeout(() => (checking = checking.then(() => check(form))), typingPause);
}

/** Sends a form, and goes where the editor says or shows what it answers. */
export async function send(form: HTMLFormElement, body: BodyInit): Promise<void> {
  if (form.ariaBusy === "true") return;
  form.ariaBusy = "true";
  clearTimeout(timer);
  await checking; // a late check would bring a saved form back
  warn();
  const answer = await ask(form.action, body);
  if (answer && new URL(form.action).pathname === settings.root! + settings.here) release();
  if (answer?.onwards) return location.assign(answer.onwards);
  form.ariaBusy = null;
  if (answer) replace(answer.page);
}

/** Enter goes to the next amount: it must not confirm a table by accident. */
function stepToNextAmount(event: KeyboardEvent): void {
  const amounts = [...document.querySelectorAll<HTMLElement>(".sheet .amount, .sheet ~ .actions .primary")];
  const at = amounts.indexOf(event.target as HTMLElement);
  if (event.key !== "Enter" || at < 0 || !(event.target instanceof HTMLInputElement)) return;
  event.preventDefault();
  amounts[at + 1]?.focus();
}

export function watchForms(): void {
  document.addEventListener("input", noteTyping);
  document.addEventListener("keydown", stepToNextAmount);
  document.addEventListener("submit", (event) => {
    const form = event.target as HTMLFormElement;
    if (form.method !== "post" || form.enctype === "multipart/form-data") return;
    event.preventDefault();
    void send(form, fieldsOf(form, (event.submitter as HTMLButtonElement | null)?.value ?? ""));
  });
  // The Back button must not bring a form back as it was while being sent.
  addEventListener("pageshow", (event) => event.persisted && location.reload());
}
