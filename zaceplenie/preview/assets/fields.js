// The spec's numbers as fields and sliders. `onTurn(begins)` is told of each change, and whether a gesture begins with it.
function mountFields(box, onTurn) {
  const SLIDER_STEPS = 200, SIGNED = /(shift|offset|allowance|\.[xy]|heading)$/;
  const rows = new Map();
  const turned = new Map();
  let digest = null, basis = null, gesture = null;

  function newRow(path) {
    const element = document.getElementById("field").content.firstElementChild.cloneNode(true);
    const [slider, input] = element.querySelectorAll("input"), row = { element, slider, input, field: {} };
    input.name = path;
    input.id = element.querySelector("label").htmlFor = `field-${path}`;
    slider.setAttribute("aria-label", `Slider for ${path}`);
    slider.addEventListener("input", () => turn(row, (input.value = slider.value), slider));
    input.addEventListener("input", () => {
      const valid = Number.isFinite(input.valueAsNumber);
      input.setAttribute("aria-invalid", !valid);
      if (!valid) return;
      frame(row, input.valueAsNumber);
      turn(row, String(input.valueAsNumber), input);
    });
    for (const each of [slider, input]) each.addEventListener("change", () => (gesture = null));
    input.addEventListener("blur", () => show(row));
    return row;
  }

  function turn(row, text, control) {
    const { path, value, plain, suffix } = row.field;
    if (!turned.size) basis = digest;
    if (plain && Number(text) === value) turned.delete(path);
    else turned.set(path, text + (suffix ?? ""));
    row.element.classList.toggle("turned", turned.has(path));
    onTurn(gesture !== control);
    gesture = control;
  }

  // The slider reaches from about nothing to twice the value, in round steps, as far as the key allows.
  function frame({ slider, input, field }, value) {
    if (!slider.max || value < slider.min || value > slider.max) {
      const least = field.unit === "deg" && !value ? 30 : field.whole ? 5 : field.unit === "module" || !value ? 1 : 0;
      const reach = Math.max(Math.abs(value), least, SIGNED.test(field.path) ? 1 : 0);
      const fine = 10 ** Math.round(Math.log10((2 * reach) / SLIDER_STEPS)), step = field.whole ? Math.max(1, fine) : fine;
      const onGrid = (number, round) => Number((round(Number((number / step).toPrecision(12))) * step).toPrecision(12));
      slider.min = Math.min(onGrid(Math.max(value - reach, field.low ?? -Infinity), Math.ceil), onGrid(value, Math.floor));
      slider.max = Math.max(onGrid(Math.min(value + reach, field.high ?? Infinity), Math.floor), onGrid(value, Math.ceil));
      slider.step = step;
      input.step = field.whole ? 1 : step;
    }
    slider.value = value;
  }

  function show(row) {
    const { element, input, field } = row, isTurned = turned.has(field.path);
    const value = isTurned ? parseFloat(turned.get(field.path)) : field.value;
    element.classList.toggle("turned", isTurned);
    input.setAttribute("aria-invalid", false);
    if (input.valueAsNumber !== value) input.value = field.plain || isTurned ? value : Number(value.toPrecision(7));
    frame(row, value);
  }

  function describe(row, field) {
    const label = row.element.querySelector("label");
    if (["unit", "whole", "low", "high"].some((fact) => field[fact] !== row.field[fact])) row.slider.max = "";
    row.field = field;
    label.replaceChildren(...field.path.replace(/^parameters\./, "").split(/(?<=\.)/).flatMap((word) => [word, document.createElement("wbr")]));
    if (!field.plain) label.append(Object.assign(document.createElement("small"), { textContent: field.text }));
    label.title = `Line ${field.line}. ${field.about ?? ""}`;
    row.element.querySelector(".unit").textContent = field.unit === "deg" ? "°" : (field.unit ?? "");
  }

  return {
    numbers: () => Object.fromEntries(turned),
    basis: () => basis,
    rebase: () => (basis = digest),
    // Show these as the turned numbers. They were turned in the file as it is now, unless some were already.
    set(numbers) {
      if (!turned.size) basis = digest;
      turned.clear();
      for (const [path, text] of Object.entries(numbers)) turned.set(path, text);
      rows.forEach(show);
    },
    // The turned numbers are the file's now.
    saved(written) {
      digest = written;
      for (const [path, text] of turned) Object.assign(rows.get(path).field, { value: parseFloat(text), plain: true });
      this.set({});
    },
    // Follow the file. Returns the paths whose turned numbers gave way to what was written there meanwhile.
    update({ fields, loaded, digest: latest }) {
      const shown = [], lost = [];
      digest = latest;
      basis ??= latest;
      for (const given of fields) {
        const old = rows.get(given.path)?.field, same = old?.text === given.text;
        // A spec that does not load has no units and no values of expressions, so those that were known stay.
        const field = !loaded && old && (same || given.plain) ? { ...old, ...given } : given;
        if (field.value === undefined) continue;
        if (old && !same && old.value !== field.value && turned.delete(field.path)) lost.push(field.path);
        if (!old) rows.set(field.path, newRow(field.path));
        const row = rows.get(field.path);
        describe(row, field);
        if (!same || row.input !== document.activeElement) show(row);
        shown.push(row.element);
      }
      for (const [path, row] of rows) if (!shown.includes(row.element)) rows.delete(path), row.element.remove();
      for (const path of turned.keys()) if (!rows.has(path)) turned.delete(path), lost.push(path);
      // Moving a row would end a drag, so only those that are out of place are moved.
      shown.forEach((element, n) => box.children[n] === element || box.insertBefore(element, box.children[n] ?? null));
      return lost;
    },
  };
}
