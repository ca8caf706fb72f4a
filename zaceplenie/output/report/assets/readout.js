// Show a map's figures at the node nearest to the pointer.
for (const map of document.querySelectorAll(".map")) {
  const { box, x, y, layers } = JSON.parse(map.querySelector("script").textContent);
  for (const layer of layers) {
    layer.values = layer.runs.flatMap((run) => (Array.isArray(run) ? Array(run[1]).fill(run[0]) : [run]));
  }
  const picture = map.querySelector(".picture");
  const pointer = Object.assign(document.createElement("i"), { className: "pointer" });

  function share(axis, value) {
    const [low, high, at] = [...axis.limits, value].map(axis.log ? Math.log : Number);
    return (at - low) / (high - low);
  }

  function nearest(axis, wanted) {
    const misses = axis.values.map((value) => Math.abs(share(axis, value) - wanted));
    return misses.indexOf(Math.min(...misses));
  }

  function entry({ title, unit }, value) {
    const text = typeof value === "number" ? `${Number(value.toPrecision(4))} ${unit}`.replace(/^-/, "−") : value;
    const span = document.createElement("span");
    span.append(`${title} `, Object.assign(document.createElement("b"), { textContent: text || "–" }));
    return span;
  }

  function show(event) {
    const frame = picture.getBoundingClientRect();
    const across = ((event.clientX - frame.left) / frame.width - box[0]) / box[2];
    const up = ((frame.bottom - event.clientY) / frame.height - box[1]) / box[3];
    if (Math.min(across, up) < 0 || Math.max(across, up) > 1) return;
    const column = nearest(x, across), row = nearest(y, up);
    pointer.style.left = `${100 * (box[0] + box[2] * share(x, x.values[column]))}%`;
    pointer.style.top = `${100 * (1 - box[1] - box[3] * share(y, y.values[row]))}%`;
    picture.append(pointer);
    const figures = layers.map((layer) => {
      const value = layer.values[row * x.values.length + column];
      return entry(layer, layer.words ? layer.words[value] : value);
    });
    map.querySelector("output").replaceChildren(entry(x, x.values[column]), entry(y, y.values[row]), ...figures);
  }

  picture.addEventListener("pointermove", show);
  picture.addEventListener("pointerdown", show);
}
