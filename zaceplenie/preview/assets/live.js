// Keep the page in step with the server's pieces, and send it what the controls ask for.
(() => {
  const RETRY_MS = 700, FILLED = ["fault", "drawing", "verdict", "findings", "facts", "deciding", "sections", "results"];
  const element = (id) => document.getElementById(id);
  const shown = new Map(), views = new Map();
  let token = new URLSearchParams(location.search).get("token");
  let run = 0, latest = 0, connected = false, sending = null, waiting = null, introduced = false;

  async function post(path, body, secret = token) {
    const response = await fetch(`${path}?token=${secret}`, { method: "POST", body: JSON.stringify(body) });
    if (!response.ok) throw new Error(response.statusText);
    return response.json();
  }

  function notify(text, isError = false) {
    element("notice").textContent = text;
    element("notice").parentElement.classList.toggle("error", isError);
    element("keep").hidden = true;
  }

  // One request at a time, each with all the numbers, so that the last one wins.
  function sendNumbers(begins) {
    waiting = { begins: begins || Boolean(waiting?.begins) };
    sending ??= (async () => {
      await null;
      while (waiting && connected) {
        const asked = { ...waiting, numbers: fields.numbers() };
        waiting = null;
        await post("/turn", asked).catch(() => {});
      }
      sending = null;
    })();
  }

  const fields = mountFields(element("fields"), (begins) => (notify(""), sendNumbers(begins)));

  // Replace a piece. The view, the position, the focus and what was unfolded stay as the user left them.
  function fill(name, { value, edit, step }) {
    const box = element(name), last = shown.get(name), stamp = `${run}/${step}`;
    const before = last?.stamp === stamp ? last.before : last?.now;
    if (last?.value === value && last.before === before) return void (last.edit = edit);
    const controls = () => [...box.querySelectorAll("svg[tabindex], button, input, summary, [tabindex]")];
    const focus = controls().indexOf(document.activeElement);
    const unfolded = [...box.querySelectorAll("details")].map((each) => each.open);
    const title = (stage) => stage.querySelector("h3").textContent;
    for (const stage of [...element("drawing").querySelectorAll(".stage"), ...element("fault").querySelectorAll(".stage")]) {
      if (stage.stage) views.set(title(stage), stage.stage.state());
    }
    box.innerHTML = value;
    box.querySelector("[data-role=drawing]")?.removeAttribute("data-role");
    const now = { outlines: outlinesIn(box), figures: figuresIn(box) };
    if (before) addGhosts(box, before.outlines, now.outlines), addChanges(box, before.figures, now.figures);
    Zaceplenie.mount(box);
    mountSpots(box);
    for (const stage of box.querySelectorAll(".stage")) if (views.has(title(stage))) stage.stage.restore(views.get(title(stage)));
    box.querySelectorAll("details").forEach((each, n) => (each.open = unfolded[n] ?? each.open));
    controls()[focus]?.focus({ preventScroll: true });
    shown.set(name, { value, edit, stamp, before, now });
  }

  const others = {
    title: (text) => (document.title = element("title").textContent = text),
    status: (text, edit) => ((element("status").textContent = text), (latest = edit)),
    sound: (sound) => (element("last-good").hidden = sound || !element("drawing").firstChild),
    // A page that is opened later shows what was turned before. One that outlived its server has the last word.
    turned(numbers) {
      const inUse = sending || (document.hasFocus() && element("fields").contains(document.activeElement));
      if (!inUse && (introduced || !run)) fields.set(numbers);
    },
    parts(names) {
      const select = element("parts"), chosen = select.value;
      if (names.join() !== [...select.options].map((each) => each.value).join()) {
        select.replaceChildren(...names.map((name) => new Option(name, name, false, name === chosen)));
      }
      select.hidden = names.length < 2;
    },
    fields(value) {
      const lost = fields.update(value);
      element("more").hidden = !value.more;
      element("more").textContent = `${value.more} more values are only in the file.`;
      if (!lost.length) return;
      notify(`The file has changed, and its ${lost.join(", ")} replaces yours.`);
      sendNumbers(false);
    },
  };

  function receive(pieces) {
    for (const name of ["drawing", ...FILLED.filter((each) => each !== "drawing")]) if (pieces[name]) fill(name, pieces[name]);
    for (const [name, take] of Object.entries(others)) if (pieces[name]) take(pieces[name].value, pieces[name].edit);
    for (const name of FILLED) element(name).classList.toggle("stale", shown.get(name)?.edit !== latest);
    if (!introduced && run) sendNumbers(false);
    introduced = true;
  }

  function connect() {
    const events = new EventSource(`/events?token=${token}`);
    events.onopen = () => (element("gone").hidden = connected = true);
    events.onmessage = (event) => receive(JSON.parse(event.data));
    events.onerror = () => {
      events.close();
      element("gone").hidden = connected = introduced = false;
      element("status").textContent = "Disconnected";
      for (const last of shown.values()) last.edit = null;
      run += 1;
      setTimeout(resume, RETRY_MS);
    };
  }

  async function resume() {
    try {
      ({ token } = await post("/resume", {}, document.body.dataset.ticket));
    } catch {
      return setTimeout(resume, RETRY_MS);
    }
    history.replaceState(null, "", `/?token=${token}`);
    connect();
  }

  async function ask(path, body) {
    await sending;
    const answer = await post(path, body).catch(() => ({ refused: "Not done: the server does not answer." }));
    if (answer.refused) notify(answer.refused, true);
    return answer;
  }

  async function save() {
    const numbers = fields.numbers(), count = Object.keys(numbers).length;
    if (!count) return notify("No number differs from the file.");
    const answer = await ask("/save", { numbers, digest: fields.basis() });
    if (answer.refused) return void (element("keep").hidden = !answer.changed);
    fields.saved(answer.digest);
    notify(`Saved ${count} number${count > 1 ? "s" : ""}.`);
  }

  async function download(button) {
    const { ending } = button.dataset, select = element("parts");
    if (button.ariaBusy === "true") return;
    button.ariaBusy = "true";
    notify(`Making the ${button.textContent}…`);
    const answer = await ask("/download", { ending, part: ending !== "html" && select.selectedIndex > 0 ? select.value : null });
    button.ariaBusy = "false";
    if (answer.refused) return;
    const href = URL.createObjectURL(new Blob([Uint8Array.from(atob(answer.content), (letter) => letter.charCodeAt(0))]));
    Object.assign(document.createElement("a"), { href, download: answer.name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    notify([`Made ${answer.name}.`, ...answer.notes].join(" "));
  }

  element("save").addEventListener("click", save);
  element("revert").addEventListener("click", () => (fields.set({}), notify(""), sendNumbers(true)));
  element("keep").addEventListener("click", () => {
    fields.rebase();
    notify("Your numbers now stand on the file as it is. Press Save to write them.");
    element("save").focus();
  });
  for (const button of document.querySelectorAll("[data-ending]")) button.addEventListener("click", () => download(button));
  connect();
})();
