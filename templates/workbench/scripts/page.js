// What every page has: forms that are sent as JSON, and places to drop files on.
import { download, kept, paragraph, post } from "./requests.js";

const LARGEST_KEY = 65536;

async function send(form, address, content) {
  if (form.ariaBusy === "true") return;
  const said = form.querySelector(".said");
  said.replaceChildren();
  form.ariaBusy = "true";
  try {
    const answer = await post(address, await content());
    if (answer.file) download(answer.file.name, new Blob([answer.file.text], { type: "application/octet-stream" }));
    if (answer.go) location.assign(answer.go);
    for (const [id, html] of Object.entries(answer.parts ?? {})) document.getElementById(id).innerHTML = html;
    if (answer.parts) {
      form.reset();
      document.getElementById(Object.keys(answer.parts)[0]).focus();
    }
  } catch (refusal) {
    said.replaceChildren(...(refusal.problems ?? [refusal.message]).map((text) => paragraph(text)));
    said.scrollIntoView({ block: "nearest" });
  } finally {
    form.ariaBusy = "false";
    for (const secret of form.querySelectorAll("[type=password]")) secret.value = "";
  }
}

document.addEventListener("submit", (event) => {
  const form = event.target;
  if (!form.dataset.post) return;
  event.preventDefault();
  const fields = [...new FormData(form, event.submitter)];
  const read = async ([name, value]) => [name, value instanceof File ? await value.slice(0, LARGEST_KEY).text() : value];
  send(form, form.dataset.post, async () => Object.fromEntries(await Promise.all(fields.map(read))));
});

const zone = document.querySelector("[data-drop]");

function upload(files) {
  if (!files.length) return;
  zone.scrollIntoView({ block: "nearest" });
  const contents = JSON.stringify({ files: files.map((file) => [file.name, file.size]) });
  const address = `${zone.dataset.drop}?${new URLSearchParams(new FormData(zone))}`;
  if (files.reduce((sum, file) => sum + file.size, 0) > Number(zone.dataset.limit)) {
    zone.querySelector(".said").replaceChildren(paragraph(zone.dataset.tooLarge));
  } else {
    send(zone, address, () => new Blob([contents, "\n", ...files]));
  }
}

if (zone) {
  const chooser = zone.querySelector("[type=file]");
  chooser.addEventListener("change", () => {
    upload([...chooser.files]);
    chooser.value = "";
  });
  document.addEventListener("dragover", (event) => {
    event.preventDefault();
    zone.classList.add("over");
  });
  document.addEventListener("dragleave", () => zone.classList.remove("over"));
  document.addEventListener("drop", (event) => {
    event.preventDefault();
    zone.classList.remove("over");
    upload([...event.dataTransfer.files]);
  });
}

// The editor's own links live in the address, so this one must leave that alone.
document.querySelector(".skip").addEventListener("click", (event) => {
  event.preventDefault();
  document.getElementById("main").focus();
});

for (const mark of document.querySelectorAll("[data-unsaved]")) mark.hidden = !kept("localStorage", mark.dataset.unsaved);
