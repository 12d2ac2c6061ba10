// Keep the page in step with the draft: one request at a time, and always for the latest edits.
import { Draft } from "./draft.js";
import { redraw, reveal, showProblems, showSums } from "./fields.js";
import { post } from "./requests.js";

export const editor = document.getElementById("editor");
export const draft = new Draft(JSON.parse(editor.dataset.draft), editor.dataset.store, editor.dataset.trial);
export const latest = { edited: false, copies: false, disk: null, drawing: false };

const element = (id) => document.getElementById(id);
const shown = {};
let running = null;
let fading = 0;

export function view() {
  const state = new URLSearchParams(location.hash.slice(1));
  return { page: state.get("page") ?? "", within: JSON.parse(state.get("within") ?? "[]"), focus: state.get("focus") };
}

export function tell(text, isProblem = false) {
  Object.assign(element("toast"), { textContent: text, className: isProblem ? "toast problem" : "toast" });
  clearTimeout(fading);
  fading = setTimeout(() => element("toast").replaceChildren(), 4000 + 60 * text.length);
}

// `draw` is true, "new" to go to what was added, or "page" on arriving at one. Rejects if the edits are refused.
export function refresh(draw = false) {
  latest.drawing ||= draw;
  editor.ariaBusy = "true";
  return (running ??= catchUp().finally(() => {
    running = null;
    editor.ariaBusy = "false";
  }));
}

async function catchUp() {
  for (;;) {
    const [revision, hash, draw] = [draft.revision, location.hash, latest.drawing];
    const answer = await post("edit", { ...draft.content, ...view(), draw: Boolean(draw) }).catch((refusal) => {
      latest.drawing = false;
      throw refusal;
    });
    if (revision !== draft.revision || hash !== location.hash || draw !== latest.drawing) continue;
    latest.drawing = Boolean(answer.disk && !answer.edited);
    if (!latest.drawing) return show(answer, draw);
    draft.rebase(answer.disk, draft.steps); // nothing is lost by following the file
  }
}

function show({ parts: { form, ...parts }, ...answer }, draw) {
  Object.assign(latest, answer);
  for (const [id, html] of Object.entries(parts)) if (shown[id] !== html) replace(element(id), (shown[id] = html));
  if (form) redraw(form, draw === "new");
  if (draw === "page") arrive();
  showProblems(answer.issues, editor.dataset.stillNeeded);
  showSums(answer.sums);
  editor.classList.toggle("ready", answer.ready);
  say(element("issuer"), answer.issuer);
  say(element("state"), element("state").dataset[answer.edited ? "edited" : "saved"]);
  say(element("save"), element("save").dataset[answer.copies ? "copy" : "save"]);
  say(element("announced"), element("panel").querySelector(".headline, .waiting")?.textContent ?? "");
  document.querySelector("[data-act=undo]").disabled = !draft.steps.length;
  document.querySelector("[data-act=discard]").disabled = !answer.edited;
}

function replace(region, html) {
  const at = [...region.querySelectorAll("a, button")].indexOf(document.activeElement);
  region.innerHTML = html;
  region.querySelectorAll("a, button")[at]?.focus();
}

function say(target, text) {
  if (target.textContent !== text) target.textContent = text;
}

function arrive() {
  element("main").focus({ preventScroll: true });
  element("main").scrollTo(0, 0);
  if (view().focus) reveal(view().focus);
}
