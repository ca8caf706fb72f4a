// Show a chart's values at the point nearest to the pointer, or at the one that the arrow keys have reached.
function mountReadout(figure) {
  const { box, x, y, layers, series } = JSON.parse(figure.querySelector("script").textContent);
  const picture = figure.querySelector(".picture");
  const pointer = Object.assign(document.createElement("i"), { className: "pointer" });
  const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowDown: [0, -1], ArrowUp: [0, 1], Home: [-1e9, 0], End: [1e9, 0] };
  const within = (index, list) => Math.min(Math.max(index, 0), list.length - 1);
  const least = (misses) => misses.indexOf(Math.min(...misses));

  function share(axis, value) {
    const [low, high, at] = [...axis.limits, value].map(axis.log ? Math.log : Number);
    return (at - low) / (high - low) || 0;
  }

  function entry({ title, unit, words }, value) {
    const number = () => `${Number(value.toPrecision(6))}${unit === "°" ? "" : " "}${unit}`.replace(/^-/, "−");
    const text = typeof value === "number" ? (words?.[value - 1] ?? number()) : value;
    const span = document.createElement("span");
    span.append(`${title} `, Object.assign(document.createElement("b"), { textContent: text || "–" }));
    return span;
  }

  // A place is a column and a row of a map, or a point's number and that of its series.
  const map = layers && {
    start: [x.values.length >> 1, y.values.length >> 1],
    values: layers.map(({ runs }) => runs.flatMap((run) => (Array.isArray(run) ? Array(run[1]).fill(run[0]) : [run]))),
    nearest: (...wanted) => [x, y].map((axis, n) => least(axis.values.map((at) => Math.abs(share(axis, at) - wanted[n])))),
    moved: ([column, row], across, up) => [within(column + across, x.values), within(row + up, y.values)],
    read([column, row]) {
      const figures = layers.map((layer, n) => {
        const value = this.values[n][row * x.values.length + column];
        return entry({ title: layer.title, unit: layer.unit }, layer.words ? layer.words[value] : value);
      });
      return [x.values[column], y.values[row], [entry(y, y.values[row]), ...figures]];
    },
  };
  const lines = {
    start: [0, 0],
    nearest(across, up) {
      // Distance across counts for more, so that a lone curve is read straight above or below the pointer.
      const miss = (line, n) => Math.hypot(share(x, line.x[n]) - across, 0.1 * (share(y, line.y[n]) - up));
      const points = series.map((line) => least(line.x.map((_, n) => miss(line, n))));
      const which = least(series.map((line, n) => miss(line, points[n])));
      return [points[which], which];
    },
    moved([point, which], across, up) {
      const next = within(which - Math.sign(up), series), at = series[which].x[point];
      if (next !== which) return [least(series[next].x.map((value) => Math.abs(value - at))), next];
      return [within(point + across, series[which].x), which];
    },
    read([point, which]) {
      const line = series[which], at = line.x[point];
      const alike = series.filter((other) => other.x[point] === at && other.x.length === line.x.length).slice(0, 4);
      const figures = (alike.includes(line) ? alike : [line]).map((each) => entry({ ...y, title: each.name }, each.y[point]));
      return [at, line.y[point], line.value ? [...figures, entry({ title: "Value", unit: "" }, line.value[point])] : figures];
    },
  };
  const reader = map || lines;
  let place = null;

  function show(next) {
    const [across, up, figures] = reader.read((place = next));
    const inside = (value) => Math.min(Math.max(value, 0), 1);
    pointer.style.left = `${100 * (box[0] + box[2] * inside(share(x, across)))}%`;
    pointer.style.top = `${100 * (1 - box[1] - box[3] * inside(share(y, up)))}%`;
    picture.append(pointer);
    figure.querySelector("output").replaceChildren(entry(x, across), ...figures);
  }

  function point(event) {
    const frame = picture.getBoundingClientRect();
    const across = ((event.clientX - frame.left) / frame.width - box[0]) / box[2];
    const up = ((frame.bottom - event.clientY) / frame.height - box[1]) / box[3];
    if (Math.min(across, up) >= 0 && Math.max(across, up) <= 1) show(reader.nearest(across, up));
  }

  picture.addEventListener("pointermove", point);
  picture.addEventListener("pointerdown", point);
  picture.addEventListener("focus", () => show(place ?? reader.start));
  picture.addEventListener("keydown", (event) => {
    if (!ARROWS[event.key] || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    show(reader.moved(place ?? reader.start, ...ARROWS[event.key].map((step) => step * (event.shiftKey ? 10 : 1))));
  });
  return { show };
}
