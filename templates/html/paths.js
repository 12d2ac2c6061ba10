// The graph's boxes and arrows: which of them lie on a fact's paths, and which is next to which.
const paths = (() => {
  "use strict";
  const all = (selector, within = document) => [...within.querySelectorAll(selector)];
  const words = text => (text ?? "").split(" ").filter(Boolean);
  const endsOf = arrow => words(arrow.dataset.ends).map(Number);
  const factsIn = box => words(box.dataset.holds);
  const stakesIn = box => words(box.dataset.opens).map(id => document.getElementById(id)).filter(Boolean);
  const holds = (box, id) => !box.matches(".borrowed") && factsIn(box).includes(id);
  const contains = (box, id) => holds(box, id) || stakesIn(box).some(stake => all("a", stake).some(each => holds(each, id)));
  const boxOf = id => all(".drawing a").find(box => holds(box, id));

  // The boxes that the arrows lead to from `starts`, going with them (1) or against them (0).
  function reached(starts, ends, way, allowed = () => true) {
    const found = new Set(starts);
    for (const at of found) for (const pair of ends) if (pair[1 - way] === at && allowed(pair[way])) found.add(pair[way]);
    return found;
  }

  // Back to the inputs that the fact rests on, and on to the outcome.
  function light(id, path, chosen) {
    for (const drawing of all(".drawing")) {
      const boxes = all("a", drawing), arrows = all("path", drawing), ends = arrows.map(endsOf);
      const where = test => [...boxes.keys()].filter(at => test(boxes[at]));
      const onPath = box => path.has(box.dataset.head) || factsIn(box).some(each => path.has(each)) || box.matches(".stake");
      const starts = where(box => boxes.includes(chosen) ? box === chosen : id && contains(box, id));
      const back = starts.length ? reached(starts, ends, 0, at => boxes.includes(chosen) || onPath(boxes[at]))
        : new Set(where(box => !box.matches(".borrowed") && path.has(box.dataset.head)));
      const on = reached(starts, ends, 1);
      boxes.forEach((box, at) => {
        box.classList.toggle("lit", back.has(at) || on.has(at));
        starts.includes(at) ? box.setAttribute("aria-current", "true") : box.removeAttribute("aria-current");
      });
      arrows.forEach((arrow, at) => arrow.classList.toggle("lit", [back, on].some(way => ends[at].every(end => way.has(end)))));
      drawing.closest("details")?.firstElementChild.classList.toggle("lit", back.size > 0);
    }
  }

  // Left is a box that this one reads, right one that reads it, and up and down the rest of its column.
  function neighbour(box, key) {
    const boxes = all("a", box.ownerSVGElement), at = boxes.indexOf(box), ends = all("path", box.ownerSVGElement).map(endsOf);
    const from = (each, axis) => each.transform.baseVal[0].matrix[axis] - box.transform.baseVal[0].matrix[axis];
    const choices = {
      ArrowLeft: ends.filter(([, end]) => end === at).map(([start]) => boxes[start]),
      ArrowRight: ends.filter(([start]) => start === at).map(([, end]) => boxes[end]),
      ArrowUp: boxes.filter(each => !from(each, "e") && from(each, "f") < 0),
      ArrowDown: boxes.filter(each => !from(each, "e") && from(each, "f") > 0),
    }[key];
    return choices?.sort((a, b) => Math.abs(from(a, "f")) - Math.abs(from(b, "f")))[0];
  }

  return {factsIn, stakesIn, boxOf, light, neighbour};
})();
