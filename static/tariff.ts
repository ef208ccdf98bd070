// A tariff's page: the estimator, the invoice check and the surcharge calculator.
import "./page";
import { followAddress } from "./address";
import { all, byId, unfold } from "./dom";
import { answerEarly } from "./early";
import { type Engine, fail, type Fields, loadEngine, ready, type Reply } from "./engine";
import { Form } from "./form";
import { completeSnippet, fitFrame } from "./frame";

const invoiceTotal = "invoice-total";

const estimatorElement = byId("estimator");
// A site's own templates may lack any of these.
const surchargeElement = document.getElementById("surcharge");
const snippet = document.querySelector<HTMLTextAreaElement>("#snippet");
const workings = document.querySelector<HTMLDetailsElement>("#workings");
const answersEarly = document.getElementById("early") !== null;

const estimator = new Form(estimatorElement);
const invoice = new Form(byId("invoice"));
const surcharge = surchargeElement && new Form(surchargeElement);
const writeAddress = followAddress(estimator, estimatorElement);
const byGmina = all("[data-gmina]");

/** Shows the prices and notices of the reader's gmina, or else of the first. */
function showGmina({ gmina }: Fields): void {
  const shown = byGmina.some((part) => part.dataset.gmina === gmina) ? gmina : byGmina[0]?.dataset.gmina;
  for (const part of byGmina) part.toggleAttribute("hidden", part.dataset.gmina !== shown);
}

/** The fields of the early answer on show, which the engine is to start from. */
let answered: Fields | undefined;
let answerAgain = () => {};

function answer(fields: Fields, edits: string[]): void {
  answerAgain = () => answer(fields, edits);
  const groupPicked = edits.some((name) => /water$|sewage$/.test(name));
  const found = answerEarly(estimatorElement, fields, groupPicked);
  answered = found && fields;
  showGmina(fields);
  if (!groupPicked) writeAddress((found ?? { address: fields, link: fields }) as Reply, edits[0] ?? "");
}

estimator.slowPart = byId("advice");
estimator.onReply = (reply, changed) => {
  writeAddress(reply, changed);
  showGmina(reply.values);
  // Without a sewer there may be a tank to empty.
  if (changed === "services" && !reply.values.sewage) unfold(document.querySelector('[name^="fee-"]'));
  if (invoice.fields[invoiceTotal]) invoice.load(invoice.fields);
};

function connect(engine: Engine): void {
  const tariff = estimatorElement.dataset.tariff ?? "";
  const price = engine(document.getElementById("total-notes") ? "answer" : "estimator", tariff);
  if (answered) estimator.load(answered);
  estimatorElement.removeAttribute("data-waiting");
  estimator.connect((event) => price({ ...event, folded: workings?.open === false }));
  const check = engine("invoice", tariff);
  invoice.connect((event) => check({ ...event, fields: { ...estimator.fields, [invoiceTotal]: event.fields[invoiceTotal] ?? "" } }));
  surcharge?.load({});
  surcharge?.connect(engine("surcharge", tariff));
  ready();
}

document.getElementById("script-missing")?.remove();
// So may its own form.ts lack this method.
if (answersEarly) estimator.meanwhile?.(answer);
if (new URLSearchParams(location.search).has("embed")) fitFrame();
else if (location.hash.includes("=") && byId("total").getBoundingClientRect().bottom > innerHeight) byId("kalkulator").scrollIntoView();
if (snippet) completeSnippet(snippet);
loadEngine()
  .then(connect)
  .catch((cause) => {
    fail(cause);
    answerAgain();
  });
