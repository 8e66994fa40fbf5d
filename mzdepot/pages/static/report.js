// Filters and sorts the features of a report. Only the rows that are shown stay in the document.
const body = document.querySelector("tbody");
const headings = [...document.querySelectorAll("thead th")];
const [text, least, more, count] = ["text", "least", "more", "count"].map((id) => document.getElementById(id));
const columnOf = (name) => headings.findIndex((heading) => heading.textContent === name);
const [probability, decision] = ["Probability", "Decision"].map(columnOf);
const step = Number(more.dataset.step);
let limit = step;

function valueOf(cell) {
  const content = cell.textContent.trim();
  if (!content || !cell.classList.contains("number")) return content.toLowerCase() || null;
  return content.startsWith("<") ? 0 : Number(content.replace("\u2212", "-"));
}

const rows = [...body.rows].map((element) => ({ element, values: [...element.cells].map(valueOf) }));

function show() {
  const wanted = text.value.trim().toLowerCase();
  const lowest = Number(least.value.replace(",", ".")) || 0;
  const passing = rows.filter(({ values }) =>
    (values[probability] >= lowest || values[decision]?.startsWith("confirmed"))
    && (!wanted || values.some((value) => typeof value === "string" && value.includes(wanted))));
  const shown = passing.slice(0, limit).map(({ element }) => element);
  for (const element of shown) element.hidden = false;
  body.replaceChildren(...shown);
  count.textContent = passing.length.toLocaleString("en");
  more.hidden = passing.length <= limit;
}

function sortBy(column) {
  const order = headings[column].ariaSort;
  const isRising = order ? order === "descending" : column !== probability;
  for (const heading of headings) heading.ariaSort = null;
  headings[column].ariaSort = isRising ? "ascending" : "descending";
  rows.sort(({ values: { [column]: a } }, { values: { [column]: b } }) =>
    a === null || b === null ? (a === null) - (b === null) : ((a > b) - (a < b)) * (isRising ? 1 : -1));
  show();
}

headings.forEach((heading, column) => {
  const button = document.createElement("button");
  button.append(...heading.childNodes);
  button.addEventListener("click", () => sortBy(column));
  heading.append(button);
});
for (const input of [text, least]) input.addEventListener("input", () => { limit = step; show(); });
more.addEventListener("click", () => { limit *= 2; show(); });
show();
