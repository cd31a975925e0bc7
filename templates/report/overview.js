// The first screen: the verdict on the run, and its findings; below them the engines and the history.

function overview(state) {
  const { mode, edition, full, shard } = report.options;
  const facts = [
    `${when(report.started)} UTC`, report.since && `against the run of ${when(report.since)}`,
    report.engines.length <= 3 && report.engines.map(({ name, version }) => `${name} (${version})`).join(", "),
    `mode ${mode}`, `edition ${edition}`, full && "full corpus", shard && `shard ${shard.join("/")}`, `fndiff ${report.fndiff}`,
  ];
  const mood = report.is_red ? "bad" : report.complete && report.matrix.some(([, tallies]) => tallies.some(tally => tally.pass || failuresIn(tally))) ? "good" : "";
  return [
    make("div", { class: `verdict ${mood}` },
      make("p", { class: "headline" }, { bad: "✗ ", good: "✓ " }[mood], report.headline),
      report.notes.length > 0 && make("p", null, report.notes.join(". ") + "."),
      make("p", { class: "quiet" }, facts.filter(Boolean).join(" · "))),
    findings(state),
    report.lists.map(([heading, count, names]) => disclosure(null, `${heading}: ${number(count)}`, () => code(names.join(", ") + (count > names.length ? ", …" : "")))),
    make("h2", null, "Engines"), engineTable(),
    make("h2", null, "Engines by family"), matrix(),
    report.history.length > 1 && historyView(),
  ];
}
