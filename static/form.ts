// Carries a form's edits to the engine and its replies to the page.
import { type Control, edited, isBox, showErrors, showValues } from "./controls";
import { all, unfold } from "./dom";
import { fail, type Fields, type Reply, type Screen } from "./engine";
import { patch } from "./patch";
import { today } from "./today";

/** How long the engine may work before the page gets a turn, in milliseconds. Each turn costs a frame. */
const turn = 80;
/** How long a gap between keystrokes is taken for their end. */
const typingGap = 120;

function alike(a: Fields, b: Fields): boolean {
  return Object.keys({ ...a, ...b }).every((name) => a[name] === b[name]);
}

export class Form {
  /** The state of the form, of which the controls are only a view. */
  fields: Fields = {};
  /** Called after each reply, with the field that was edited. */
  onReply: (reply: Reply, changed: string) => void = () => {};
  /** A part that may be drawn once the reader stops typing, and not on each keystroke. */
  slowPart?: HTMLElement;

  private screen?: Screen;
  private standIn?: (fields: Fields, edits: string[]) => void;
  private events: [changed: string, apply: (fields: Fields) => Fields, brief?: boolean][] = [];
  private drawn: Fields = {};
  private hidden: Fields = {};
  private errors: Fields = {};
  /** Whether some control may not show its field. */
  private stale = true;
  private waiting = false;
  private afterTyping = 0;

  constructor(private root: HTMLElement) {
    // Some browsers and tools fire only one of the two.
    for (const type of ["input", "change", "focusout"]) root.addEventListener(type, (event) => this.read(event));
    root.addEventListener("submit", (event) => event.preventDefault());
    // The reader may have typed before this script arrived.
    for (const control of all<Control>("input[name], select[name]", root)) {
      const touched = isBox(control) ? control.checked && !control.defaultChecked : "options" in control ? control.selectedIndex > 0 : control.value;
      const text = edited(control);
      if (touched) this.edit(control.name, (before) => (control.type === "checkbox" ? edited(control, before) : text));
    }
  }

  /** Starts answering, with all that was done while the engine loaded. */
  connect(screen: Screen): void {
    this.screen = screen;
    this.work();
  }

  /** Until there is a screen, tells a stand-in the fields and which of them were edited. */
  meanwhile(standIn: (fields: Fields, edits: string[]) => void): void {
    this.standIn = standIn;
    this.work();
  }

  /** Replaces all fields. Edits made before the first load are kept. */
  load(fields: Fields): void {
    this.cancelCompletion();
    if (this.events[0]?.[0] === "") this.events = [];
    this.events.unshift(["", () => fields]);
    this.work();
  }

  edit(name: string, value: (before?: string) => string, brief = false): void {
    this.events.push([name, (fields) => ({ ...fields, [name]: value(fields[name]) }), brief]);
    this.work();
  }

  private read(event: Event): void {
    const control = event.target as Control;
    if (!control.name || (event.type === "focusout" && (control as HTMLInputElement).type !== "date")) return;
    const text = edited(control, this.fields[control.name]);
    if (!this.events.length && text === (this.fields[control.name] ?? "")) return;
    unfold(document.getElementById(control.dataset.opens ?? ""));
    this.stale ||= control.type === "checkbox"; // it may have a twin
    const brief = control.type === "text" && this.slowPart !== undefined && this.screen !== undefined;
    if (brief) this.completeLater(control.name);
    this.edit(control.name, (before) => (control.type === "checkbox" ? edited(control, before) : text), brief);
  }

  private completeLater(name: string): void {
    this.cancelCompletion();
    this.slowPart?.setAttribute("aria-busy", "true");
    this.afterTyping = setTimeout(() => {
      this.cancelCompletion();
      this.edit(name, (text) => text ?? "");
    }, typingGap);
  }

  private cancelCompletion(): void {
    clearTimeout(this.afterTyping);
    this.slowPart?.removeAttribute("aria-busy");
  }

  private work(): void {
    if (!this.screen) {
      const fields = this.events.reduce((before, [, apply]) => apply(before), this.fields);
      return this.standIn?.(fields, this.events.map(([changed]) => changed).filter(Boolean));
    }
    if (this.waiting) return;
    const end = performance.now() + turn;
    while (this.events.length) {
      const [changed, apply, brief = false] = this.events[0];
      const fields = apply(this.fields);
      const reply = this.screen({ fields, changed, today: today(), brief });
      if (!reply) return fail(new Error("the engine gave no reply"));
      if (reply !== "pending") {
        this.events.shift();
        this.stale ||= changed === "" || !alike(fields, reply.values);
        this.show(reply, changed);
      } else if (this.events.length > 1) {
        this.fields = fields; // overtaken: only the latest is worth finishing
        this.events.shift();
        this.stale = true;
      } else if (performance.now() > end) {
        return this.pause();
      }
    }
    this.root.removeAttribute("aria-busy");
  }

  /** Gives the page a turn. A message comes back sooner than a timer would. */
  private pause(): void {
    this.waiting = true;
    this.root.setAttribute("aria-busy", "true");
    const { port1, port2 } = new MessageChannel();
    port1.addEventListener("message", () => {
      port1.close();
      this.waiting = false;
      this.work();
    });
    port1.start();
    port2.postMessage(null, []);
  }

  private show(reply: Reply, changed: string): void {
    this.fields = reply.values;
    const focused = document.activeElement as Control | null;
    for (const [id, markup] of Object.entries(reply.parts)) {
      const part = document.getElementById(id);
      if (!part || this.drawn[id] === markup) continue;
      this.drawn[id] = markup; // the engine has escaped all text in it
      this.stale ||= markup.includes("<input");
      // Patching could turn the control in use into another.
      if (part.contains(focused)) part.innerHTML = markup;
      else patch(part, markup);
    }
    for (const [id, hidden] of Object.entries(reply.hidden)) {
      if (this.hidden[id] !== hidden) document.getElementById(id)?.toggleAttribute("hidden", (this.hidden[id] = hidden) !== "");
    }
    if (this.stale && !this.events.length) {
      showValues(this.root, reply.values);
      this.stale = false;
    }
    if (!alike(this.errors, reply.errors)) showErrors(this.root, (this.errors = reply.errors));
    if (focused && !focused.isConnected) this.refocus(focused);
    this.onReply(reply, changed);
  }

  /** Keeps a keyboard's place when the control under it has been redrawn. */
  private refocus(lost: Control): void {
    const twins = all<Control>("input, button", this.root).filter((other) => other.name === lost.name && other.id === lost.id);
    (twins.find((twin) => lost.id || twin.value === lost.value) ?? twins[0])?.focus({ preventScroll: true });
  }
}
