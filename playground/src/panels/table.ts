// The panel that shows a run's trace table: the desk check, or "teste de mesa".

import type { Source, Table } from "../engine/protocol";
import { splitName } from "../programs/program";
import { button, byId, type Content, download, element, fill } from "../ui/dom";

type Row = Table["rows"][number];

/** Rows are added this many at a time, as a phone is slow to lay out a large table. */
const ROWS_AT_ONCE = 200;

export function clearTable(): void {
  fill(byId("table"), []);
}

export function showTable(table: Table, source: Source, outcome: Content[]): void {
  const heading = ({ role, title }: Table["headings"][number]): HTMLElement => {
    const cell = element("th", role, title);
    cell.scope = "col";
    return cell;
  };
  const body = element("tbody", "");
  const addRows = (): void => {
    const shown = body.childElementCount;
    body.append(
      ...table.rows.slice(shown, shown + ROWS_AT_ONCE).map((row) => renderRow(row, table)),
    );
    more.hidden = body.childElementCount === table.rows.length;
    more.textContent = `Mostrar mais linhas (faltam ${table.rows.length - body.childElementCount})`;
  };
  const more = button("small more", addRows);
  addRows();

  const head = element("thead", "", element("tr", "", ...table.headings.map(heading)));
  const sheet = element("div", "sheet", element("table", "", head, body), more, ...outcome);
  sheet.tabIndex = 0;
  sheet.setAttribute("role", "group");
  sheet.setAttribute("aria-label", "Tabela do teste de mesa");
  const downloadButton = button(
    "small",
    () => download(`${splitName(source.name)[0]}.csv`, table.csv),
    "Baixar CSV",
  );
  const legend = element(
    "p",
    "muted grow",
    element("mark", "", "Em destaque"),
    " está o que mudou.",
  );
  const notes = table.notes.map((note) => element("p", "note", note));
  fill(byId("table"), [element("div", "bar", legend, downloadButton), ...notes, sheet]);
}

function renderRow({ kind, indent, verdict, cells }: Row, { headings }: Table): HTMLElement {
  const drawn = cells.map(([text, isChanged], at) => {
    const role = headings[at]?.role ?? "";
    if (isChanged) return element("td", role, element("mark", "", text));
    if (role === "condition" && verdict !== null)
      return element("td", role, element("b", String(verdict), text));
    return element("td", role, role === "output" ? text.replaceAll("\n", "↵\n") : text);
  });
  const row = element("tr", kind ?? "", ...drawn);
  if (indent > 0) row.style.setProperty("--depth", String(indent));
  return row;
}
