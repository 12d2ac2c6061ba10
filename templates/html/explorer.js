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

  function light(id, box) {
    const path = id ? pathOf(id) : new Set();
    entries.forEach((entry, each) => entry.classList.toggle("lit", path.has(each)));
    for (const link of all("main a[data-fact]")) link.classList.toggle("lit", path.has(targetOf(link)));
    paths.light(id, path, box);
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
    const lines = all(".not-applied", entries.get(id)).map(line => element("p", {}, line.textContent.slice(line.firstChild.textContent.length + 1)));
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
    const stake = target.closest("details");
    if (stake) stake.open = true;
    target.scrollIntoView({block: "start", inline: "center"});
    scrollBy(0, -innerHeight / 4);
    target.focus({preventScroll: true});
  }

  function choose(id, chosen) {
    history.push(id);
    const copy = element("div", {className: "entry"}, ...entries.get(id).cloneNode(true).children);
    all(".lit", copy).forEach(each => each.classList.remove("lit"));
    const box = chosen ?? paths.boxOf(id);
    const folded = chosen ? paths.factsIn(chosen).filter(each => entries.has(each)) : [];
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
      ...part("In this box", Object.assign(list(folded.length > 1 ? folded : []), {className: "unfolded"})),
      element("small", {}, places.get(id)), copy,
      ...part("Path back to the inputs", treeOf(id)),
      ...part("Inputs behind it", list(behind.length > SHORT_PATH ? behind.filter(isInput) : [])),
      ...part("Exceptions not applied on the way", element("ul", {}, ...behind.flatMap(passedOver))),
      ...part("Used by", list([...entries.keys()].filter(each => needsOf(each).includes(id)))));
    holding(opener, () => {
      inspector.hidden = false;
      document.body.classList.add("tracing");
      light(id, chosen);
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

  document.addEventListener("click", event => {
    const link = event.target.closest('a[href^="#fact"], .drawing a'), box = link?.dataset.head ? link : undefined;
    const id = box ? box.dataset.head : link && targetOf(link);
    if (!entries.has(id) || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    if (!inspector.contains(link)) [opener, history] = [link, []];
    choose(id, box);
    const stakes = box ? paths.stakesIn(box) : [];
    for (const stake of stakes) stake.open = true;
    stakes[0]?.scrollIntoView({block: "nearest"});
  });

  document.addEventListener("keydown", event => {
    const here = event.target, stops = finder ? all("input, a", finder) : [];
    let next;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === "Escape" && !inspector.hidden) return close();
    if (event.key === "Enter" && here === stops[0]) return event.preventDefault(), stops[1]?.click();
    if (event.key === "/" && here !== stops[0]) next = stops[0];
    else if (stops.includes(here)) next = stops[stops.indexOf(here) + {ArrowDown: 1, ArrowUp: -1}[event.key]];
    else if (here.matches(".drawing a")) next = paths.neighbour(here, event.key);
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
