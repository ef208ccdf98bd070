// Answers from the bills that the engine worked out at build time, until the engine
// itself has loaded. Amounts are only looked up. Package site/section describes a case.
import { showValues } from "./controls";
import { all, byId } from "./dom";
import type { Fields } from "./engine";
import { today } from "./today";

const topics = ["customer", "services", "metering", "invoice"];
/** The fields that choose among a case's amounts or days, and so are not among its own. */
const choosing = ["use", "m3", "persons", "on", "period"];
const typicalPersons = "3";

/** An amount, with the fields that give the same one in the engine. */
export interface Answer {
  address: Fields;
  link: Fields;
}

function only(fields: Fields, names: string[]): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([name]) => names.includes(name)));
}

function fieldsOf(known: HTMLElement): Fields {
  return Object.fromEntries(new URLSearchParams(known.dataset.fields));
}

function within(day: string, first = "", last = ""): boolean {
  return day >= first && (!last || day <= last);
}

function fitsCustomer(known: HTMLElement, fields: Fields): boolean {
  const own = fieldsOf(known);
  if (Object.keys(fields).some((name) => !choosing.includes(name) && fields[name] !== own[name])) return false;
  const needed = fields.water || fields.sewage ? ["water", "sewage", "gmina"] : (known.dataset.needs ?? "").split(" ");
  return needed.every((name) => fields[name] === own[name]);
}

function fitsDay({ dataset: known }: HTMLElement, { on, period }: Fields): boolean {
  if (period) return !on && period === known.period;
  const current = within(today(), known.earliest, known.latest);
  if (!on) return current;
  // Past the term a bill needs a warning, which the page has only for today.
  const warned = on <= (known.termEnd ?? "") || (current && on <= today());
  return isDay(on) && within(on, known.first, known.last) && warned;
}

function isDay(text: string): boolean {
  return new Date(text).toJSON()?.slice(0, 10) === text;
}

function lookUp(known: DOMStringMap, fields: Fields, way: string): string | undefined {
  const pick = (totals = "", index: string, first = 0) => totals.split("|")[Number(index) - first] || undefined;
  if (way === "persons" || (way === "m3" && !fields.m3 && !fields.persons)) {
    const persons = fields.persons ?? typicalPersons;
    return /^\d{1,2}$/.test(persons) ? pick(known.persons, persons, 1) : undefined;
  }
  const [, whole, tenth = "0"] = /^(\d{1,3})(?:[.,](\d)?0{0,3})?$/.exec(fields.m3 ?? "") ?? [];
  if (way !== "m3" || !whole) return undefined;
  return tenth === "0" ? pick(known.whole, whole) : pick(known.tenths, whole + tenth);
}

function nearestDay({ first = "", last }: DOMStringMap): string {
  const day = today();
  return day < first ? first : last && day > last ? last : day;
}

function put(id: string, text = ""): void {
  const part = document.getElementById(id);
  if (part && part.textContent !== text) part.textContent = text;
}

function showWay(way: string): void {
  for (const [field, itsWay] of [["m3", "m3"], ["persons", "persons"], ["reading-from", "readings"], ["reading-to", "readings"]]) {
    byId(`field-${field}`).hidden = way !== itsWay;
  }
}

/**
 * Shows the amount for a form's fields, or says that it must wait. Where the reader has
 * picked a group from a list, only the engine knows what became of the other.
 */
export function answerEarly(form: HTMLElement, typed: Fields, groupPicked: boolean): Answer | undefined {
  const table = byId<HTMLTemplateElement>("early");
  const fields: Fields = Object.fromEntries(Object.entries(typed).map(([name, text]) => [name, text.trim()]).filter(([, text]) => text));
  const way = fields.use ?? (fields["reading-from"] || fields["reading-to"] ? "readings" : fields.persons && !fields.m3 ? "persons" : "m3");
  const cases = all("[data-fields]", table.content);
  const found = groupPicked ? undefined : cases.find((known) => fitsCustomer(known, fields) && fitsDay(known, fields));
  const known = found?.dataset ?? {};
  const total = lookUp(known, fields, way);

  const usual = cases[0] && (groupPicked || !(fields.water || fields.sewage)) ? only(fieldsOf(cases[0]), [...topics, "gmina"]) : {};
  const own = found ? fieldsOf(found) : usual;
  if (!groupPicked) showValues(form, { ...own, months: "", use: way, ...typed });
  showWay(way);

  const example = !fields[way];
  const failed = document.documentElement.dataset.engine === "failed";
  const day = nearestDay(known);
  const otherDay = !within(today(), known.earliest, known.latest) || (fields.on ?? (fields.period ? known.first : day)) !== day;
  put("total-label", total ? (example ? known.example : known.label) : failed ? table.dataset.unable : table.dataset.waiting);
  put("total", total && `${total.replace(/\s/g, " ")} zł`);
  put("total-when", total && otherDay ? known.when : "");
  put("total-whose", known.whose);
  put("hint-m3", known.hint ?? table.dataset.hint);
  put("hint-persons", known.each);
  byId("total-notes").replaceChildren(...(found?.cloneNode(true).childNodes ?? []));
  byId("after-bill").hidden = !total;
  form.toggleAttribute("data-waiting", !total);
  if (!total) return undefined;

  const given = Object.keys(fields).filter((name) => ["months", "on", "period", way].includes(name));
  const address = { ...only(own, ["gmina", "water", "sewage"]), ...only(typed, given) };
  return { address, link: { ...(fields.period ? {} : { on: day }), ...(example ? { persons: typicalPersons } : {}), ...address } };
}
