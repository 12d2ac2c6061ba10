// The form on the page: what a field holds, its problems, its details, and the focus.
import { paragraph } from "./requests.js";

const form = document.getElementById("form");
const opened = new Set();
const CONTROLS = "input, select, textarea, button, a";

export function valueOf(control) {
  if (control.type === "checkbox") return control.checked ? control.value : "";
  const text = control.value.trim();
  if (control.matches(".lines")) return text.split("\n").map((line) => line.trim()).filter(Boolean);
  if (control.matches(".series") && text) return text.replace(/;$/, "").split(/[;\t]/).map((each) => each.trim());
  return text;
}

export function toggle(key, open = !opened.has(key)) {
  if (open) opened.add(key);
  else opened.delete(key);
  showDetails();
}

function showDetails() {
  for (const each of form.querySelectorAll("[data-detail]")) each.hidden = !opened.has(each.dataset.detail);
  for (const each of form.querySelectorAll("[data-toggle]")) each.ariaExpanded = opened.has(each.dataset.toggle);
}

// The element with this id, or else that of the nearest block around it.
function nearest(id) {
  for (; id; id = id.slice(0, id.lastIndexOf("/"))) {
    const found = [...form.querySelectorAll(`[data-id="${CSS.escape(id)}"]`)];
    if (found.length) return found.find((each) => each.checked) ?? found[0];
  }
  return null;
}

export function reveal(id) {
  const found = nearest(id);
  const detail = found?.closest("[data-detail]");
  if (detail) toggle(detail.dataset.detail, true);
  (found?.matches(CONTROLS) ? found : found?.querySelector(CONTROLS))?.focus({ preventScroll: true });
  (found?.closest("[data-field]") ?? found)?.scrollIntoView({ block: "center" });
}

// The focus goes to a field that has just been added, or else stays where it was.
export function redraw(html, toWhatIsNew) {
  const before = [...form.querySelectorAll(CONTROLS)];
  const [active, paths] = [document.activeElement, new Set(before.map((each) => each.dataset.path))];
  form.innerHTML = html;
  showDetails();
  const after = [...form.querySelectorAll(CONTROLS)];
  const isNew = (each) => each.dataset.path && !paths.has(each.dataset.path) && each.offsetParent;
  const added = toWhatIsNew ? after.filter(isNew) : [];
  const inPlace = before.includes(active) ? after[Math.min(before.indexOf(active), after.length - 1)] : null;
  const target = added.find((each) => !each.value) ?? added[0] ?? inPlace;
  target?.focus();
  if (target === inPlace && target?.type === "text") target.setSelectionRange(active.selectionStart, active.selectionEnd);
}

export function showProblems(issues, neededText) {
  for (const said of document.querySelectorAll("main .said")) said.replaceChildren();
  for (const marked of form.querySelectorAll("[aria-describedby]")) {
    for (const name of ["aria-invalid", "aria-describedby", "data-needed"]) marked.removeAttribute(name);
  }
  issues.forEach(({ id, message, needed }, at) => {
    const found = nearest(id);
    const visible = found?.closest("[hidden]") ?? found;
    const said = visible?.closest("[data-field]").querySelector(".said") ?? document.getElementById("page-problems");
    const isOwn = found?.dataset.id === id && found.matches(CONTROLS);
    const note = needed && isOwn ? paragraph(neededText, "needed") : paragraph(message);
    said.append(Object.assign(note, { id: `problem-${at}`, title: message }));
    if (!found?.matches(CONTROLS)) return;
    found.setAttribute("aria-describedby", note.id);
    found.setAttribute(needed ? "data-needed" : "aria-invalid", "true");
  });
}

// A figure that is given in parts shows their sum.
export function showSums(sums) {
  for (const control of form.querySelectorAll("input.number")) {
    const sum = sums[control.dataset.id];
    if (sum || control.matches(".summed")) control.placeholder = sum ? `Σ ${sum}` : "";
    control.classList.toggle("summed", Boolean(sum));
  }
}

export function filter(text) {
  const words = text.toLowerCase().split(/\s+/);
  const fits = (each) => words.every((word) => `${each.textContent} ${each.dataset.words ?? ""}`.toLowerCase().includes(word));
  for (const section of form.querySelectorAll(".index li")) {
    const [names, whole] = [[...section.querySelectorAll("[data-words]")], fits(section.querySelector("a"))];
    for (const name of names) name.hidden = !(whole || fits(name));
    section.hidden = names.every((name) => name.hidden);
  }
}
