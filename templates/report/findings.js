// The findings, under a heading for each standing: news first and open, the known ones muted.

const NEWS = ["new", "lost", "changed", "failing"];
const HEADINGS = { ...Object.fromEntries(Object.entries(report.standings).map(([key, words]) => [key, words[1]])), disputed: "Disputed" };
const SHOWN_AT_FIRST = 12;

const findingById = id => report.findings.find(finding => finding.id === id);
const enginesOf = finding => finding.engines.map(([name]) => name);

function findingDetail(finding) {
  const past = own(report.finding_histories, finding.id);
  const about = [
    finding.engines.length > 1 && fact("Engines", finding.engines.map(([name, extent], index) =>
      [index > 0 && ", ", link({ view: "cases", finding: finding.id, engine: name }, name), ` (${extent})`])),
    finding.causes.length > 1 && fact("Causes", make("div", { class: "quiet", title: finding.causes.join("\n") },
      finding.causes.slice(0, 3).map((cause, index) => [index > 0 && " · ", prose(cause)]), finding.causes.length > 3 && ` · and ${finding.causes.length - 3} more`)),
    finding.listed && fact("Listed fault", finding.listed),
    past && fact("Seen", "first ", seen(past.first), ", last ", seen(past.last)),
  ];
  return [
    caseDetail(unpackRow(finding.example), { engine: enginesOf(finding)[0], command: finding.command, clause: finding.clause, about, hasRemarks: true }),
    make("p", null, link({ view: "cases", finding: finding.id }, "All its cases"), " · ", link({ finding: finding.id }, "Link to this finding"),
      make("span", { class: "quiet" }, " · forms: ", someOf(finding.forms, 6))),
  ];
}

function findingItem(finding, open) {
  const row = unpackRow(finding.example), engines = enginesOf(finding);
  const summary = [
    make("code", { class: "id" }, finding.id),
    make("span", { class: "grow" }, make("span", { class: "title" }, prose(finding.title)), " ",
      finding.listed && make("span", { class: "badge", title: finding.listed }, finding.badge),
      finding.remarks.map(([bug, note]) => remark(bug, note)),
      make("code", { class: "preview" }, visible(row.source.length > 140 ? row.id : row.source || row.subject || "", false))),
    make("span", { class: "engines" }, someOf(engines, 2)),
    make("span", { class: "count" }, finding.extent),
  ];
  return disclosure({ class: `finding ${finding.standing}`, id: `finding-${finding.id}`, open }, summary, () => findingDetail(finding));
}

function findings(state) {
  const hasStanding = ({ standing, standings }) =>
    !state.standing || (state.standing === "not known" ? standing !== "known" && standing !== "disputed" : standings.includes(state.standing));
  const shown = report.findings.filter(finding => hasStanding(finding) &&
    (!state.engine || enginesOf(finding).includes(state.engine)) && (!state.kind || finding.kind === state.kind));
  const opened = state.finding ?? (NEWS.includes(shown[0]?.standing) && shown[0].id);
  const section = ([standing, heading]) => {
    const members = shown.filter(finding => finding.standing === standing);
    // News is never folded away; a long list of the rest would push the engines out of sight.
    const isWhole = ["new", "lost", "changed", "shifted"].includes(standing) || members.some(({ id }) => id === state.finding);
    const items = members.map(finding => findingItem(finding, finding.id === opened));
    return members.length > 0 && make("section", { class: standing },
      make("h2", null, heading, " ", make("span", { class: "count" }, counted(members.length, "finding"))), items,
      !isWhole && folded(items, SHOWN_AT_FIRST));
  };
  if (report.findings.length === 0) return make("p", null, "No findings: no judged case fails.");
  return [
    make("div", { class: "filters" },
      filter("Engine", "engine", engineNames),
      filter("Kind", "kind", [...new Set(report.findings.map(({ kind }) => kind))].sort()),
      report.is_compared && filter("Standing", "standing", ["not known", ...Object.keys(report.standings).filter(key => report.findings.some(({ standings }) => standings.includes(key)))],
        key => own(report.standings, key)?.[0] ?? key)),
    shown.length > 0 ? [Object.entries(HEADINGS).map(section), diffLegend()] : make("p", null, "No finding fits these filters."),
  ];
}
