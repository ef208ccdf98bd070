// The comparison page.
import "./page";
import { followAddress } from "./address";
import { byId, onClick } from "./dom";
import { fail, fetchText, loadEngine, ready } from "./engine";
import { Form } from "./form";

const element = byId("comparison");
// A site's own template may predate the overview.
if (!document.getElementById("overview")) byId("ranking").insertAdjacentHTML("beforebegin", '<div id="overview"></div>');
const form = new Form(element);
const writeAddress = followAddress(form, element);

form.onReply = (reply, changed) => {
  writeAddress(reply, changed);
  ready();
};
onClick<HTMLButtonElement>("[data-set]", (button) => form.edit(button.dataset.set ?? "", () => button.value));

Promise.all([loadEngine(), fetchText(element.dataset.entries ?? "")])
  .then(([engine, entries]) => form.connect(engine("comparison", entries)))
  .catch(fail);
