// Lay the places of segments and findings on the actors under `root`, and name one when it is pointed at.
function mountSpots(root) {
  const spots = JSON.parse(root.querySelector("script.spots")?.textContent ?? "[]");
  for (const stage of root.querySelectorAll(".stage")) {
    const label = Object.assign(document.createElement("output"), { className: "pointed" });
    stage.append(label);
    const groups = [];
    for (const actor of stage.querySelectorAll(".actor")) {
      const name = actor.querySelector("title").textContent;
      for (const spot of spots.filter((each) => each.actor === name)) groups.push(actor.appendChild(spotGroup(spot)));
    }
    let lit = null;
    const point = (group) => {
      lit = group;
      lightSpots((each) => each === group);
      label.textContent = group?.spot.label ?? "";
    };
    for (const group of groups) {
      group.addEventListener("pointerenter", () => point(group));
      group.addEventListener("pointerleave", (event) => event.pointerType === "touch" || point(null));
    }
    // N and P go to the next and the previous place.
    stage.addEventListener("keydown", (event) => {
      const way = { n: 1, p: -1 }[event.key];
      if (way && groups.length) point(groups.at(((lit ? groups.indexOf(lit) : way > 0 ? -1 : 0) + way) % groups.length));
    });
  }
}

function svgElement(name, attributes) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  return element;
}

function spotGroup(spot) {
  const group = svgElement("g", { class: `spot ${spot.severity ?? "segment"}`, "aria-label": spot.label });
  const paths = { stretch: spot.line, dots: spot.dots, reach: spot.line + spot.dots };
  for (const [name, d] of Object.entries(paths)) if (d) group.append(svgElement("path", { class: name, d }));
  return Object.assign(group, { spot });
}

function isSpotOf(item, { code, path }) {
  return item.dataset.code === code && item.querySelector("small").textContent.includes(path);
}

// Light the chosen spots, and their findings in the list.
function lightSpots(chosen) {
  const groups = [...document.querySelectorAll(".spot")], lit = groups.filter(chosen);
  for (const group of groups) group.classList.toggle("lit", lit.includes(group));
  for (const item of document.querySelectorAll(".findings li")) {
    item.classList.toggle("lit", lit.some((group) => isSpotOf(item, group.spot)));
  }
}

document.addEventListener("pointerover", (event) => {
  const item = event.target.closest(".findings li"), left = event.relatedTarget?.closest(".findings li");
  if (item) lightSpots((group) => isSpotOf(item, group.spot));
  else if (left) lightSpots(() => false);
});
mountSpots(document);
