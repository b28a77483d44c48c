// Pasting a block of cells into the month's form. A block that does not fit is refused whole.
"use strict";

{
  const boxOf = (cell) => cell?.querySelector("input:not([type]), select");
  const same = (a, b) => a.toLowerCase() === b.toLowerCase();
  const fieldsOf = (row) => row.querySelectorAll("td.field-cell").length;
  const keyCells = (row) => [...row.cells].filter((cell) => cell.matches(".key"));
  const isSpare = (row) => keyCells(row).some(boxOf);
  const isEmpty = (row) => [...row.cells].every((cell) => !boxOf(cell)?.value);
  const optionFor = (box, text) => [...box.options].find((option) => same(option.value, text) || same(option.text, text));

  // The server reads rows r1, r2, … so a new one takes the next number.
  const addSpare = (body) => {
    const model = [...body.rows].findLast(isSpare);
    const number = body.closest("form").querySelectorAll(".entry tbody tr").length + 1;
    const row = model.cloneNode(true);
    row.querySelectorAll(".error, .hint").forEach((note) => note.remove());
    for (const box of row.querySelectorAll("[name]")) {
      box.name = box.name.replace(/^r\d+/, `r${number}`);
      box.removeAttribute("aria-invalid");
      box.removeAttribute("aria-describedby");
      if (box.type === "checkbox") {
        box.checked = false;
      } else if (box.type !== "hidden") {
        box.value = "";
      }
    }

    return body.appendChild(row);
  };

  // Gives each line's row, which is null for a new one, and the column in which its first text goes.
  const place = (lines, cell) => {
    const rows = [...cell.closest("tbody").rows];
    const fields = fieldsOf(rows[0]);
    const keys = keyCells(rows[0]).length;
    const width = Math.max(...lines.map((texts) => texts.length));
    const hasNames = keys > 0 && width === fields;
    if (!hasNames) {
      const below = rows.slice(cell.parentElement.sectionRowIndex).filter((row) => cell.cellIndex < keys || !isSpare(row) || row === cell.parentElement);
      return lines.map((texts, down) => ({ texts, row: below[down] ?? (cell.cellIndex < keys ? null : undefined), from: cell.cellIndex }));
    }

    const named = (texts) => rows.find((row) => !isSpare(row) && keyCells(row).every((key) => same(key.dataset.key, texts[key.cellIndex] ?? "")));
    return lines.map((texts) => ({ texts, row: named(texts) ?? null, from: 0 }));
  };

  const faultIn = (placed, body) => {
    for (const { texts, row, from } of placed) {
      const model = row === null ? [...body.rows].findLast(isSpare) : row;
      if (!model) {
        return "The block has more rows than there is room for. Copy each row's name with its figures.";
      }

      if (from + texts.length > fieldsOf(model)) {
        return "The block has more columns than there is room for. Copy the figures alone, or every column of this table.";
      }

      const unknown = texts.find((text, across) => boxOf(model.cells[from + across])?.options && !optionFor(boxOf(model.cells[from + across]), text));
      if (unknown !== undefined) {
        return `“${unknown}” is not one of the choices.`;
      }
    }

    const taken = placed.map(({ row }) => row).filter(Boolean);
    return new Set(taken).size < taken.length ? "The block names one row twice." : null;
  };

  document.querySelector("[data-grid]")?.addEventListener("paste", (event) => {
    const text = event.clipboardData.getData("text").replace(/(\r?\n)+$/, "");
    const lines = text.split(/\r?\n/).map((line) => line.split("\t").map((each) => each.trim()));
    const cell = event.target.closest(".entry td");
    if (!cell || lines.flat().length < 2) {
      return;
    }

    event.preventDefault();
    const body = cell.closest("tbody");
    const placed = place(lines, cell);
    const fault = faultIn(placed, body);
    tell(body.closest(".scroll"), fault && `Nothing was pasted. ${fault}`);
    for (const { texts, row, from } of fault ? [] : placed) {
      const target = row ?? [...body.rows].find((each) => isSpare(each) && isEmpty(each)) ?? addSpare(body);
      texts.forEach((value, across) => {
        const box = boxOf(target.cells[from + across]);
        if (box) {
          box.value = box.options ? optionFor(box, value).value : value;
        }
      });
    }
  });
}
