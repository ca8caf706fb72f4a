// Pan, zoom and play a drawing.
function mountStage(stage) {
  const { whole, close, tracks, rest, dials, driver } = JSON.parse(stage.querySelector("script").textContent);
  const svg = stage.querySelector("svg");
  const actors = stage.querySelectorAll(".actor");
  const slider = stage.querySelector("input");
  const playButton = stage.querySelector('[data-do="play"]');
  const SECONDS_A_RUN = 8, DEEPEST_ZOOM = 1000, WIDEST_ZOOM = 4;
  const { unit } = stage.dataset, perMm = Number(stage.dataset.perMm);
  const fingers = new Map();
  let view, animation = null, steered = false;

  function look(box) {
    view = box;
    svg.setAttribute("viewBox", box.join(" "));
    svg.classList.toggle("zoomed", box[2] < 0.99 * whole[2]);
    const width = box[2] * perMm, decade = 10 ** Math.floor(Math.log10(width / 5));
    const length = decade * [5, 2, 1].find((step) => step === 1 || step * decade <= width / 5);
    const scale = stage.querySelector(".scale");
    scale.style.width = `${(100 * length) / width}%`;
    scale.textContent = `${Number(length.toPrecision(1))} ${unit}`;
  }

  // The point at the shares `across` and `down` of the window stays where it is.
  function zoom(factor, across = 0.5, down = 0.5) {
    const [left, top, width, height] = view;
    const shrink = Math.min(Math.max(width / factor, whole[2] / DEEPEST_ZOOM), whole[2] * WIDEST_ZOOM) / width;
    look([left + across * width * (1 - shrink), top + down * height * (1 - shrink), width * shrink, height * shrink]);
  }

  // Until the reader steers the view, zooming draws the contact towards the middle.
  function zoomIn() {
    const width = view[2];
    zoom(1.6);
    const kept = (view[2] / width) ** 2;
    const centred = (n) => close[n] + (close[n + 2] - view[n + 2]) / 2;
    if (!steered) look([...[0, 1].map((n) => centred(n) + (view[n] - centred(n)) * kept), view[2], view[3]]);
  }

  function pan(across, down) {
    steered = true;
    look([view[0] + across * view[2], view[1] + down * view[3], view[2], view[3]]);
  }

  function shares(event) {
    const frame = svg.getBoundingClientRect();
    return [(event.clientX - frame.left) / frame.width, (event.clientY - frame.top) / frame.height];
  }

  function pose() {
    if (!slider) return;
    const time = Number(slider.value), before = Math.min(Math.floor(time), slider.max - 1);
    const places = tracks.map((track) => track[before].map((at, n) => at + (time - before) * (track[before + 1][n] - at)));
    places.forEach(([x, y, angle, size = 1], n) =>
      actors[n].setAttribute("transform", `translate(${x} ${y}) rotate(${angle})${size === 1 ? "" : ` scale(${size})`}`),
    );
    const degrees = (angle) => `${angle.toFixed(1)}°`.replace(/^-(?=0\.0°)/, "").replace("-", "−");
    const readings = dials.map(([name, actor, turns]) => {
      const [x, y, angle] = places[actor].map((value, n) => value - tracks[actor][rest][n]);
      return `${name} ${turns ? degrees(-angle) : `${(Math.hypot(x, y) * perMm).toFixed(unit === "mm" ? 2 : 3)} ${unit}`}`;
    });
    if (driver) {
      const [name, angles] = driver;
      readings.unshift(`${name} ${degrees(angles[before] + (time - before) * (angles[before + 1] - angles[before]))}`);
    }
    stage.querySelector(".dials").textContent = readings.join("\n");
  }

  function stop() {
    cancelAnimationFrame(animation);
    animation = null;
    if (playButton) playButton.textContent = "Play";
  }

  function play() {
    const from = Number(slider.value), began = performance.now();
    playButton.textContent = "Pause";
    (function step() {
      if (!stage.isConnected) return;
      slider.value = (from + ((performance.now() - began) / 1000 / SECONDS_A_RUN) * slider.max) % slider.max;
      pose();
      animation = requestAnimationFrame(step);
    })();
  }

  const actions = {
    in: zoomIn,
    out: () => zoom(1 / 1.6),
    whole: () => ((steered = false), look(whole)),
    close: () => ((steered = false), look(close)),
    play: () => (animation === null ? play() : stop()),
  };
  for (const button of stage.querySelectorAll("button")) button.addEventListener("click", actions[button.dataset.do]);
  slider?.addEventListener("input", () => (stop(), pose()));
  const keys = {
    "+": actions.in, "=": actions.in, "-": actions.out, 0: actions.whole, Home: actions.whole,
    ArrowLeft: () => pan(-0.1, 0), ArrowRight: () => pan(0.1, 0), ArrowUp: () => pan(0, -0.1), ArrowDown: () => pan(0, 0.1),
  };
  stage.addEventListener("keydown", (event) => {
    const forSlider = event.target === slider && event.key.length > 1;
    if (!keys[event.key] || forSlider || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    keys[event.key]();
  });
  svg.addEventListener("dblclick", (event) => ((steered = true), zoom(2.5, ...shares(event))));
  svg.addEventListener("wheel", (event) => {
    // The wheel scrolls the page, unless the reader has chosen the drawing.
    if (!event.ctrlKey && !event.metaKey && document.activeElement !== svg) return;
    steered = true;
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
    fingers.set(event.pointerId, now);
    pan(...[0, 1].map((n) => (was[n] - now[n]) / fingers.size));
    if (other) zoom(apart(now) / apart(was), (now[0] + other[0]) / 2, (now[1] + other[1]) / 2);
  });
  for (const end of ["pointerup", "pointercancel"]) svg.addEventListener(end, (event) => fingers.delete(event.pointerId));
  look(whole);
  pose();
  return {
    pose,
    state: () => ({ view: view === whole ? null : view, position: slider && slider.value / slider.max, playing: animation !== null }),
    restore({ view: box, position, playing }) {
      stop();
      steered = Boolean(box);
      look(box ?? whole);
      if (slider && position !== null) slider.value = position * slider.max;
      slider && playing ? play() : pose();
    },
  };
}
