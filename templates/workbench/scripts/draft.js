// The file as it was opened, and the steps taken since. A step is a list of edits that are undone together.
// It is kept for this tab, to survive a reload, and for the browser, to survive the tab.
import { kept } from "./requests.js";

export class Draft {
  constructor(opened, key, trial) {
    Object.assign(this, { key, trial, revision: 0, isKept: true });
    this.kept = kept("sessionStorage", key) ?? kept("localStorage", key);
    const { version, base, steps } = this.kept ? JSON.parse(this.kept) : { ...opened, steps: [] };
    Object.assign(this, { file: opened.file, version, base, steps });
  }

  get content() {
    return { file: this.file, version: this.version, base: this.base, edits: this.steps.flat() };
  }

  get changesCase() {
    return this.steps.flat().some((edit) => edit.path[0] !== this.trial || edit.do === "move");
  }

  take(...edits) {
    this.replace([...this.steps, edits]);
  }

  // Typing in one field is one step.
  type(edit) {
    const [last, another] = this.steps.at(-1) ?? [];
    const goesOn = last?.typed && !another && JSON.stringify(last.path) === JSON.stringify(edit.path);
    this.replace([...this.steps.slice(0, goesOn ? -1 : undefined), [{ ...edit, typed: true }]]);
  }

  undo() {
    this.replace(this.steps.slice(0, -1));
  }

  // Start from another text. Of the steps that it `covers`, only a what-if that is still being tried is left.
  rebase({ version, base }, covers = []) {
    const tried = covers.filter(([edit]) => edit.path[0] === this.trial);
    const open = tried.slice(tried.findLastIndex(([edit]) => edit.do === "move") + 1);
    Object.assign(this, { version, base });
    this.replace([...open, ...this.steps.filter((step) => !covers.includes(step))]);
  }

  replace(steps) {
    this.steps = steps;
    this.revision += 1;
    try {
      if (localStorage.getItem(this.key) === this.kept) localStorage.removeItem(this.key); // else it is another tab's
      sessionStorage.removeItem(this.key);
      this.kept = JSON.stringify({ version: this.version, base: this.base, steps });
      if (steps.length) sessionStorage.setItem(this.key, this.kept);
      if (this.changesCase) localStorage.setItem(this.key, this.kept);
      this.isKept = true;
    } catch {
      this.isKept = !steps.length;
    }
  }
}
