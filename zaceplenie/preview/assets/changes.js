// What an edit has changed: a ghost of each outline as it was, and the difference of each figure.

// The paths of each actor, by its scene and its name.
function outlinesIn(root) {
  const outlines = new Map();
  for (const actor of root.querySelectorAll(".actor")) {
    const paths = root.querySelector(actor.querySelector("use").getAttribute("href")).querySelectorAll("path");
    outlines.set(actorKey(actor), paths[paths.length - 1]?.getAttribute("d"));
  }
  return outlines;
}

function actorKey(actor) {
  return `${actor.closest(".stage").querySelector("h3").textContent}/${actor.querySelector("title").textContent}`;
}

function addGhosts(root, before, now) {
  for (const actor of root.querySelectorAll(".actor")) {
    const d = before.get(actorKey(actor));
    if (!d || d === now.get(actorKey(actor))) continue;
    const ghost = svgElement("g", { class: "ghost" });
    ghost.append(svgElement("path", { d, "vector-effect": "non-scaling-stroke" }));
    actor.querySelector("use").after(ghost);
  }
}

// A key may stand twice, in other units, so the second is told apart.
function figureCells(root) {
  const cells = new Map();
  for (const cell of root.querySelectorAll("[data-key]")) {
    let key = cell.dataset.key;
    while (cells.has(key)) key += "+";
    cells.set(key, cell);
  }
  return cells;
}

function figuresIn(root) {
  return new Map([...figureCells(root)].map(([key, cell]) => [key, cell.textContent.trim()]));
}

function addChanges(root, before, now) {
  for (const [key, cell] of figureCells(root)) {
    if (before.has(key) && before.get(key) !== now.get(key)) cell.dataset.change = difference(before.get(key), now.get(key));
  }
}

// The difference of two figures as they are shown, to no more decimals than they have.
function difference(was, is) {
  const [before, after] = [was, is].map((text) => /^(-?\d+(?:\.(\d+))?)((?:\s.*|°)?)$/.exec(text.replace("−", "-")));
  if (!before || !after || before[3] !== after[3]) return `was ${was}`;
  const places = Math.max(before[2]?.length ?? 0, after[2]?.length ?? 0), change = Number((after[1] - before[1]).toFixed(places));
  return `${change < 0 ? "−" : "+"}${Math.abs(change)}`;
}
