// What each key, click and paste does in the editor.
import { filter, reveal, toggle, valueOf } from "./fields.js";
import { move, pasted } from "./grid.js";
import { post } from "./requests.js";
import { draft, editor, latest, refresh, tell, view } from "./session.js";

let acting = false;

function on(type, handle, target = document) {
  target.addEventListener(type, async (event) => {
    try {
      await handle(event);
    } catch (refusal) {
      if (!refusal.problems) throw refusal;
      tell(refusal.message, true);
    }
  });
}

// A step that changes what the form has. If it is refused, it is taken back.
async function reshape(edits, draw = "new") {
  if (latest.drawing) return; // the form that asked for it is out of date
  draft.take(...edits);
  const step = draft.steps.at(-1);
  try {
    await refresh(draw);
  } catch (refusal) {
    draft.replace(draft.steps.filter((each) => each !== step));
    if (refusal.reached) await refresh(true);
    throw refusal;
  }
}

async function save() {
  const covered = draft.steps;
  try {
    draft.rebase(await post("save", draft.content), covered);
  } finally {
    await refresh();
  }
}

const paper = ({ dataset }) => ({ ...draft.content, form: dataset.form, brief: document.getElementById("brief").checked });

const actions = {
  save: () => (latest.copies ? actions.copy() : save()),
  async copy() {
    const { go } = await post("save-copy", draft.content);
    draft.replace([]);
    location.assign(go + location.hash);
  },
  undo() {
    draft.undo();
    return refresh(true);
  },
  discard() {
    if (!confirm(document.querySelector("[data-ask]").dataset.ask)) return;
    draft.replace([]);
    return refresh(true);
  },
  merge() {
    draft.rebase(latest.disk);
    return refresh(true);
  },
  download: (button) => post("download", paper(button)),
  async file(button) {
    await refresh();
    if (latest.edited && latest.copies) return tell(editor.dataset.copyFirst, true);
    if (latest.edited) await save();
    location.assign((await post("save-paper", paper(button))).go);
  },
};

async function act(name, button) {
  if (acting) return;
  acting = true;
  tell(""); // what the last one said no longer holds
  try {
    await actions[name](button);
  } finally {
    acting = false;
  }
}

on("input", ({ target }) => {
  if (target.matches("[data-filter]")) return filter(target.value);
  if (!target.dataset.path) return;
  draft.type({ do: target.dataset.edit, path: JSON.parse(target.dataset.path), value: valueOf(target) });
  return refresh();
});

on("change", ({ target }) => {
  if (target.matches(".redraws")) return refresh(true);
  if (!target.dataset.rename) return;
  const path = JSON.parse(target.dataset.rename);
  return reshape([{ do: "move", path, to: [...path.slice(0, -1), target.value.trim()] }], true);
});

on("click", ({ target }) => {
  if (target.closest("a")?.href === location.href && view().focus) return reveal(view().focus);
  const button = target.closest("button[type=button]");
  const { act: name, toggle: key, do: what, at, value } = button?.dataset ?? {};
  if (name) return act(name, button);
  if (key) return toggle(key);
  if (what) return reshape([{ do: what, path: JSON.parse(at), value: JSON.parse(value ?? "null") }], what === "remove" || "new");
});

on("submit", async (event) => {
  event.preventDefault();
  const { do: what, at, to, value, then } = event.target.dataset;
  const { how, key, period = "" } = Object.fromEntries(new FormData(event.target));
  const named = [...JSON.parse(to ?? at), ...(how ? [how] : []), key.trim() + period];
  await reshape([to ? { do: what, path: JSON.parse(at), to: named } : { do: what, path: named, value: JSON.parse(value ?? "null") }]);
  if (then) location.hash = then;
});

on("paste", async (event) => {
  const block = pasted(event);
  if (!block) return;
  const { edits, said } = await post("paste", { ...draft.content, ...view(), ...block });
  if (edits.length) draft.take(...edits);
  await refresh(true);
  tell(said);
});

on("keydown", (event) => {
  if (!((event.ctrlKey || event.metaKey) && event.key === "s")) return move(event);
  event.preventDefault();
  return act("save");
});

on("hashchange", () => refresh("page"), window);
on("focus", () => refresh(), window); // the file may have been changed meanwhile
on("beforeunload", (event) => draft.isKept || event.preventDefault(), window);
on("pageshow", async () => {
  await refresh("page");
  if (latest.edited) tell(editor.dataset.restored);
}, window);
