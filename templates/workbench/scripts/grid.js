// The table of figures behaves as a spreadsheet does.

const cellOf = (control) => (control.matches?.("input, select") ? control.closest(".grid .cells > td") : null);

export function move(event) {
  const [control, cell] = [event.target, cellOf(event.target)];
  if (!cell || event.altKey || event.ctrlKey || event.metaKey || (event.shiftKey && event.key !== "Enter")) return;
  const isText = control.type === "text";
  const steps = {
    Enter: [event.shiftKey ? -1 : 1, 0],
    ArrowDown: isText && [1, 0],
    ArrowUp: isText && [-1, 0],
    ArrowLeft: isText && control.selectionStart === 0 && [0, -1],
    ArrowRight: isText && control.selectionEnd === control.value.length && [0, 1],
  }[event.key];
  if (!steps) return;
  const rows = [...cell.closest("table").querySelectorAll(".cells")];
  const next = rows[rows.indexOf(cell.parentElement) + steps[0]]?.cells[cell.cellIndex + steps[1]]?.querySelector("input, select");
  if (!next) return;
  event.preventDefault();
  next.focus();
  next.select?.();
}

// Several cells that are pasted, and where they start; null for anything else. A series takes them all itself.
export function pasted(event) {
  const [control, cell] = [document.activeElement, cellOf(document.activeElement)];
  const text = event.clipboardData.getData("text/plain").replace(/[\r\n]+$/, "");
  if (!/[\t\n]/.test(text) || !(cell || control.matches(".series"))) return null;
  event.preventDefault();
  if (control.matches(".series")) {
    control.setRangeText(text.split(/\t|\r?\n/).join("; "), control.selectionStart, control.selectionEnd, "end");
    control.dispatchEvent(new Event("input", { bubbles: true }));
    return null;
  }
  const rows = [...cell.closest("table").tBodies];
  const below = rows.slice(rows.indexOf(cell.closest("tbody")));
  return { text, rows: below.map((row) => row.dataset.fact), column: cell.cellIndex - 1 };
}
