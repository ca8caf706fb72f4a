// Pan, zoom and play each drawing.
for (const stage of document.querySelectorAll(".stage")) {
  const { whole, close, tracks, rest, dials } = JSON.parse(stage.querySelector("script").textContent);
  const svg = stage.querySelector("svg");
  const actors = stage.querySelectorAll(".actor");
  const slider = stage.querySelector("input");
  const playButton = stage.querySelector('[data-do="play"]');
  const SECONDS_A_RUN = 8, DEEPEST_ZOOM = 1000, WIDEST_ZOOM = 4;
  const fingers = new Map();
  let view, animation = null;

  function look(box) {
    view = box;
    svg.setAttribute("viewBox", box.join(" "));
    svg.classList.toggle("zoomed", box[2] < 0.99 * whole[2]);
    const decade = 10 ** Math.floor(Math.log10(box[2] / 5));
    const length = decade * [5, 2, 1].find((step) => step === 1 || step * decade <= box[2] / 5);
    const scale = stage.querySelector(".scale");
    scale.style.width = `${(100 * length) / box[2]}%`;
    scale.textContent = `${Number(length.toPrecision(1))} mm`;
  }

  // The point at the shares `across` and `down` of the window stays where it is.
  function zoom(factor, across = 0.5, down = 0.5) {
    const [left, top, width, height] = view;
    const shrink = Math.min(Math.max(width / factor, whole[2] / DEEPEST_ZOOM), whole[2] * WIDEST_ZOOM) / width;
    look([left + across * width * (1 - shrink), top + down * height * (1 - shrink), width * shrink, height * shrink]);
  }

  function shares(event) {
    const frame = svg.getBoundingClientRect();
    return [(event.clientX - frame.left) / frame.width, (event.clientY - frame.top) / frame.height];
  }

  function pose() {
    const time = Number(slider.value), before = Math.min(Math.floor(time), slider.max - 1);
    const places = tracks.map((track) => track[before].map((at, n) => at + (time - before) * (track[before + 1][n] - at)));
    places.forEach(([x, y, angle], n) => actors[n].setAttribute("transform", `translate(${x} ${y}) rotate(${angle})`));
    stage.querySelector(".dials").textContent = dials.map(([name, actor, turns]) => {
      const [x, y, angle] = places[actor].map((value, n) => value - tracks[actor][rest][n]);
      const reading = turns ? `${(-angle).toFixed(1)}°` : `${Math.hypot(x, y).toFixed(2)} mm`;
      return `${name} ${reading.replace(/^-(?=0\.0°)/, "").replace("-", "−")}`;
    }).join("\n");
  }

  function stop() {
    cancelAnimationFrame(animation);
    animation = null;
    playButton.textContent = "Play";
  }

  function play() {
    const from = Number(slider.value), began = performance.now();
    playButton.textContent = "Pause";
    (function step() {
      slider.value = (from + ((performance.now() - began) / 1000 / SECONDS_A_RUN) * slider.max) % slider.max;
      pose();
      animation = requestAnimationFrame(step);
    })();
  }

  const actions = {
    in: () => zoom(1.6),
    out: () => zoom(1 / 1.6),
    whole: () => look(whole),
    close: () => look(close),
    play: () => (animation === null ? play() : stop()),
  };
  for (const button of stage.querySelectorAll("button")) button.addEventListener("click", actions[button.dataset.do]);
  slider?.addEventListener("input", () => (stop(), pose()));
  svg.addEventListener("dblclick", (event) => zoom(2.5, ...shares(event)));
  svg.addEventListener("wheel", (event) => {
    // A reader who scrolls down the page past a drawing that is whole does not want to zoom.
    if (event.deltaY > 0 && view[2] >= 0.999 * whole[2]) return;
    event.preventDefault();
    zoom(Math.exp(-event.deltaY * (event.deltaMode ? 0.05 : 0.002)), ...shares(event));
  }, { passive: false });
  svg.addEventListener("pointerdown", (event) => {
    svg.setPointerCapture(event.pointerId);
    fingers.set(event.pointerId, shares(event));
  });
  svg.addEventListener("pointermove", (event) => {
    const was = fingers.get(event.pointerId);
    if (!was) return;
    const now = shares(event), other = [...fingers.values()].find((finger) => finger !== was);
    const apart = (finger) => Math.hypot((finger[0] - other[0]) * view[2], (finger[1] - other[1]) * view[3]) || 1e-9;
    const [dx, dy] = [0, 1].map((n) => ((now[n] - was[n]) * view[n + 2]) / fingers.size);
    fingers.set(event.pointerId, now);
    look([view[0] - dx, view[1] - dy, view[2], view[3]]);
    if (other) zoom(apart(now) / apart(was), (now[0] + other[0]) / 2, (now[1] + other[1]) / 2);
  });
  for (const end of ["pointerup", "pointercancel"]) svg.addEventListener(end, (event) => fingers.delete(event.pointerId));
  look(whole);
}
