// Routing and keys. The whole state is in the address, so every view can be linked.

const main = document.getElementById("main"), search = document.getElementById("search");

async function render() {
  const state = route(), hash = location.hash, focused = document.activeElement?.id;
  let view;
  if (state.view === "cases" || state.case) {
    if (!rowsPromise) main.replaceChildren(make("p", null, "Unpacking the cases…"));
    const rows = await loadRows();
    if (hash !== location.hash) return;
    view = state.case ? singleCase(rows, state.case) : caseList(rows, state);
  } else {
    view = overview(state);
  }
  const warning = !report.complete && make("p", { class: "banner", role: "alert" }, "This run is incomplete: it was stopped before its last case.");
  main.replaceChildren(make("div", null, warning, view));
  if (focused !== "search") search.value = state.q ?? "";
  const linked = !state.view && document.getElementById(`finding-${state.finding}`);
  if (focused?.startsWith("filter-")) {
    document.getElementById(focused)?.focus();
  } else if (linked) {
    linked.firstChild.focus();
    linked.scrollIntoView();
  } else {
    scrollTo(0, 0);
  }
}

let typing;
search.addEventListener("input", () => {
  clearTimeout(typing);
  typing = setTimeout(() => {
    const state = route();
    if (state.view === "cases") location.replace(href({ ...state, q: search.value }));
    else location.hash = href({ view: "cases", q: search.value });
  }, 120);
});

document.getElementById("theme").addEventListener("click", () => {
  const { style } = document.documentElement;
  const isDark = style.colorScheme ? style.colorScheme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  style.colorScheme = isDark ? "light" : "dark";
});

document.addEventListener("keydown", event => {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.target.matches("input, select")) {
    if (event.key === "Escape" || (event.key === "Enter" && event.target === search)) main.focus();
  } else if (event.key === "/") {
    event.preventDefault();
    search.focus();
  } else if (event.key === "j" || event.key === "k") {
    const items = [...main.querySelectorAll("details:not([hidden]) > summary")];
    items[Math.max(0, items.indexOf(document.activeElement) + (event.key === "j" ? 1 : -1))]?.focus();
  } else if (event.key === "Escape") {
    location.hash = "";
  }
});

addEventListener("hashchange", render);
render();
