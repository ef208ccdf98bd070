import { all, byId } from "./dom";

/** Words that say what kind of place is meant, and are no part of its name. */
const towns = ["miasto", "m", "miejska", "city", "town"];
const villages = ["gmina", "gm", "wiejska", "wies", "gminie", "gminy"];
const fillers = ["w", "we", "i", "sp", "z", "o", "powiat", "pow", "woj"];

/** Drops case, accents and punctuation. Unicode does not take the stroke off ł. */
function wordsOf(text: string | null | undefined): string[] {
  return (text ?? "").toLowerCase().normalize("NFD").replace(/ł/g, "l").replace(/\p{M}/gu, "").match(/[a-z0-9]+/g) ?? [];
}

/** A utility is often known by its initials: ZGK, PWiK. */
function initials(words: string[]): string[] {
  return [words, words.filter((word) => word.length > 2)].map((kept) => kept.map((word) => word[0]).join(""));
}

interface Gmina {
  link: HTMLAnchorElement;
  name: string;
  /** Those of its name, its place and its utilities. */
  words: string[];
  town: boolean;
}

function readGmina(link: HTMLAnchorElement): Gmina {
  const entry = link.parentElement as HTMLElement;
  const name = wordsOf(link.textContent);
  const rest = all("small", entry).flatMap((part) => {
    const words = wordsOf(part.textContent);
    return part.className === "utility" ? [...words, ...initials(words)] : words;
  });
  return { link, name: name.join(""), words: [...name, ...rest], town: entry.dataset.kind === "urban" || name[0] === "miasto" };
}

/** Keeps those that pass the test, unless none does. */
function prefer(gminas: Gmina[], test: (gmina: Gmina) => boolean): Gmina[] {
  return gminas.some(test) ? gminas.filter(test) : gminas;
}

function find(gminas: Gmina[], query: string): Gmina[] {
  const typed = wordsOf(query);
  const telling = typed.filter((word) => ![...towns, ...villages, ...fillers].includes(word));
  const wanted = telling.length ? telling : typed;
  const named = ({ name }: Gmina) => wanted.every((word) => name.includes(word));
  const described = ({ name, words }: Gmina) => wanted.every((word) => name.includes(word) || words.some((own) => own.startsWith(word)));
  // A name may itself have such a word, as Nowe Miasto does.
  const found = prefer(prefer(gminas.filter(described), named), ({ name }) => name.includes(typed.join("")));
  const says = (kind: string[]) => telling.length > 0 && typed.some((word) => kind.includes(word));
  if (says(towns)) return prefer(found, ({ town }) => town);
  return says(villages) ? prefer(found, ({ town }) => !town) : found;
}

/** Filters the home page's list of gminas. */
export function enableSearch(form: HTMLElement): void {
  const input = byId<HTMLInputElement>("input-q");
  const status = byId("found");
  let gminas: Gmina[] | undefined; // a list of all Poland is not read until it is searched
  const filter = () => {
    gminas ??= all<HTMLAnchorElement>("#gminas .name").map(readGmina);
    const found = new Set(find(gminas, input.value));
    for (const gmina of gminas) gmina.link.parentElement?.toggleAttribute("hidden", !found.has(gmina));
    const message = found.size ? `${status.dataset.some} ${found.size}` : status.dataset.none;
    status.textContent = input.value.trim() ? (message ?? "") : "";
    return [...found];
  };
  input.addEventListener("input", filter);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const found = filter();
    if (found.length === 1) found[0].link.click();
  });
  if (input.value) filter();
}
