// The editor's pages come whole from the server, and its forms work without this script.
import { watchBoxes } from "./box.ts";
import { watchCopying } from "./copy.ts";
import { watchForms } from "./forms.ts";
import { followProgress } from "./progress.ts";
import { sendLeftovers } from "./typed.ts";
import { watchUploads } from "./upload.ts";

watchForms();
watchUploads();
watchBoxes();
watchCopying();
void followProgress();
void sendLeftovers().then(() => (document.documentElement.dataset.ready = ""));
