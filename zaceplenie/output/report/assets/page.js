// Start the stages and charts under an element, each once.
window.Zaceplenie = {
  mount(root) {
    for (const stage of root.querySelectorAll(".stage")) stage.stage ??= mountStage(stage);
    for (const chart of root.querySelectorAll(".chart")) chart.chart ??= mountReadout(chart);
  },
};
Zaceplenie.mount(document);

// A browser puts sliders back where they were after the page has loaded, and tells nobody.
addEventListener("pageshow", () => setTimeout(() => {
  for (const stage of document.querySelectorAll(".stage")) stage.stage?.pose();
}));

// Nothing stays folded in print.
addEventListener("beforeprint", () => {
  const folded = document.querySelectorAll("details:not([open])");
  for (const each of folded) each.open = true;
  addEventListener("afterprint", () => folded.forEach((each) => (each.open = false)), { once: true });
});
