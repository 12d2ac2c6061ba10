// Choosing a figure lights its path back to the inputs. All that is shown here is copied from the audit trail.
(() => {
  "use strict";
  const MOST_RESULTS = 12, MOST_IN_TREE = 60, SHORT_PATH = 12;
  const all = (selector, within = document) => [...within.querySelectorAll(selector)];
  const targetOf = link => link.getAttribute("href").slice(1);
  const inspector = document.getElementById("inspector");
  const finder = document.querySelector(".finder");
  const entries = new Map(all(".entry[id]").map(entry => [entry.id, entry]));
  const needsOf = id => entries.get(id).dataset.needs.split(" ").filter(each => entries.has(each));
  const isInput = id => entries.get(id).closest("#inputs");
  let opener = null, history = [];

  function element(tag, properties = {}, ...children) {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
  }

  const places = new Map();  // each entry's headings: its company, if there are several, and its section
  let headings = [];
  for (const each of all("main h2, main h3, main h4, .entry[id]")) {
    if (each.id) places.set(each.id, headings.slice(1).join(" › "));
    else headings = [...headings.slice(0, each.tagName[1] - 2), each.textContent];
  }

  function linkTo(id, ...more) {
    const [label, value] = entries.get(id).querySelector(".name").children;
    const parts = [label.textContent, " ", element("b", {}, value.textContent), ...more];
    return element("li", {}, element("a", {href: "#" + id, title: places.get(id)}, ...parts));
  }

  function pathOf(id) {
    const path = new Set([id]);
    for (const each of path) needsOf(each).forEach(need => path.add(need));
    return path;
  }

  function light(id) {
    const path = id ? pathOf(id) : new Set();
    for (const factor of all(".factors details")) {
      const lit = all("a:not(.borrowed)", factor).some(box => path.has(targetOf(box)));
      factor.firstElementChild.classList.toggle("lit", lit);
      if (lit) path.add(factor.id);
    }
    entries.forEach((entry, each) => entry.classList.toggle("lit", path.has(each)));
    for (const link of all("main a[data-fact], .drawing a")) link.classList.toggle("lit", path.has(targetOf(link)));
    for (const drawing of all(".drawing")) {
      const boxes = all("a", drawing);
      boxes.forEach(box => targetOf(box) === id ? box.setAttribute("aria-current", "true") : box.removeAttribute("aria-current"));
      for (const arrow of all("path", drawing)) {
        arrow.classList.toggle("lit", arrow.dataset.ends.split(" ").every(at => path.has(targetOf(boxes[at]))));
      }
    }
  }

  // Nearest steps first, as far as is easy to read. A step that is reached twice is opened only the first time.
  function treeOf(id) {
    const lists = new Map([[id, element("ul")]]);
    for (const [each, list] of lists) {
      if (lists.size > MOST_IN_TREE) break;
      for (const need of needsOf(each)) {
        const item = list.appendChild(linkTo(need));
        if (!lists.has(need)) lists.set(need, item.appendChild(element("ul")));
      }
    }
    return lists.get(id);
  }

  function passedOver(id) {
    const lines = all(".not-applied", entries.get(id)).map(line => element("p", {}, line.textContent.replace("Not applied ", "")));
    const item = linkTo(id);
    item.append(...lines);
    return lines.length ? [item] : [];
  }

  // The page is laid out afresh beside the inspector, so hold what the reader was looking at in place.
  function holding(anchor, change) {
    const top = anchor?.getBoundingClientRect().top;
    change();
    if (anchor) scrollBy(0, anchor.getBoundingClientRect().top - top);
  }

  function reveal(target) {
    const factor = target.closest("details");
    if (factor) factor.open = true;
    target.scrollIntoView({block: "start", inline: "center"});
    if (target !== factor) scrollBy(0, -innerHeight / 4);
    (target === factor ? factor.firstElementChild : target).focus({preventScroll: true});
  }

  function choose(id) {
    history.push(id);
    const copy = element("div", {className: "entry"}, ...entries.get(id).cloneNode(true).children);
    all(".lit", copy).forEach(each => each.classList.remove("lit"));
    const box = all(".factors a:not(.borrowed)").find(each => targetOf(each) === id);
    const behind = [...pathOf(id)].slice(1);
    const tool = (text, onclick) => element("button", {type: "button", onclick}, text);
    const list = ids => element("ul", {}, ...ids.map(each => linkTo(each)));
    const part = (title, body) => body.children.length ? [element("h2", {}, title), body] : [];
    inspector.replaceChildren(
      element("div", {className: "tools"},
        history.length > 1 ? tool("Back", () => choose(history.splice(-2)[0])) : "",
        box ? tool("Show in graph", () => reveal(box)) : "",
        tool("Show in trail", () => reveal(entries.get(id).querySelector("a"))),
        tool("Close", close)),
      element("small", {}, places.get(id)), copy,
      ...part("Path back to the inputs", treeOf(id)),
      ...part("Inputs behind it", list(behind.length > SHORT_PATH ? behind.filter(isInput) : [])),
      ...part("Exceptions not applied on the way", element("ul", {}, ...behind.flatMap(passedOver))),
      ...part("Used by", list([...entries.keys()].filter(each => needsOf(each).includes(id)))));
    holding(opener, () => {
      inspector.hidden = false;
      document.body.classList.add("tracing");
      light(id);
    });
    inspector.scrollTop = 0;
    inspector.focus({preventScroll: true});
  }

  function close() {
    const middle = document.elementFromPoint(innerWidth / 3, innerHeight / 4);
    holding(middle, () => {
      inspector.hidden = true;
      document.body.classList.remove("tracing");
      light(null);
    });
    if (inspector.contains(document.activeElement) || document.activeElement === document.body) opener?.focus();
  }

  function search() {
    const words = finder.querySelector("input").value.toLowerCase().split(/\s+/).filter(Boolean);
    const holds = text => words.every(word => text.toLowerCase().includes(word));
    const name = id => `${entries.get(id).firstElementChild.textContent} ${entries.get(id).querySelector("a").dataset.fact}`;
    const ids = words.length ? [...entries.keys()] : [];
    const named = ids.filter(id => holds(name(id))).sort((a, b) => name(a).length - name(b).length);
    const found = [...new Set([...named, ...ids.filter(id => holds(places.get(id) + entries.get(id).textContent))])];
    const shown = found.slice(0, MOST_RESULTS).map(id => linkTo(id, " ", element("small", {}, places.get(id))));
    finder.querySelector("ul").replaceChildren(...shown);
    finder.querySelector("output").value = !words.length ? ""
      : found.length > MOST_RESULTS ? `The first ${MOST_RESULTS} of ${found.length}` : `${found.length || "None"} found`;
  }

  // Against the arrows is a box that this one reads, with them one that reads it, and across them the rest of its layer.
  function neighbour(box, key) {
    const drawing = box.ownerSVGElement, boxes = all("a", drawing), at = boxes.indexOf(box);
    const down = drawing.classList.contains("down");
    const from = (each, axis) => each.transform.baseVal[0].matrix[axis] - box.transform.baseVal[0].matrix[axis];
    const along = each => from(each, down ? "f" : "e"), across = each => from(each, down ? "e" : "f");
    const ends = all("path", drawing).map(arrow => arrow.dataset.ends.split(" ").map(Number));
    const choices = [
      ends.filter(([, end]) => end === at).map(([start]) => boxes[start]),
      ends.filter(([start]) => start === at).map(([, end]) => boxes[end]),
      boxes.filter(each => !along(each) && across(each) < 0),
      boxes.filter(each => !along(each) && across(each) > 0),
    ][(down ? ["Up", "Down", "Left", "Right"] : ["Left", "Right", "Up", "Down"]).indexOf(key.replace("Arrow", ""))];
    return choices?.sort((a, b) => Math.abs(across(a)) - Math.abs(across(b)))[0];
  }

  document.addEventListener("click", event => {
    const link = event.target.closest('a[href^="#fact"]');
    const target = link && document.getElementById(targetOf(link));
    if (!target || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    if (!entries.has(target.id)) return reveal(target);
    if (!inspector.contains(link)) [opener, history] = [link, []];
    choose(target.id);
  });

  document.addEventListener("keydown", event => {
    const here = event.target, stops = finder ? all("input, a", finder) : [];
    let next;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === "Escape" && !inspector.hidden) return close();
    if (event.key === "Enter" && here === stops[0]) return event.preventDefault(), stops[1]?.click();
    if (event.key === "/" && here !== stops[0]) next = stops[0];
    else if (stops.includes(here)) next = stops[stops.indexOf(here) + {ArrowDown: 1, ArrowUp: -1}[event.key]];
    else if (here.matches(".drawing a")) next = neighbour(here, event.key);
    if (next) {
      event.preventDefault();
      next.focus();
    }
  });

  if (finder) {
    finder.hidden = false;
    finder.addEventListener("input", search);
  }
})();
