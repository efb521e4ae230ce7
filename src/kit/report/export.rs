//! Tables as the page shows them, and as spreadsheets take them.

use crate::kit::report::{Cell, Table};
use crate::text::{Language, escaped, number};

/// More than the page shows, so that sums in a spreadsheet come out right.
const DIGITS: usize = 6;

/// With at most `most` rows.
pub fn html(table: &Table, most: usize, language: Language) -> String {
    let mut html = String::from("<table><thead><tr>");
    for column in &table.columns {
        let class = if column.numeric { "number" } else { "text" };
        html += &format!(
            "<th scope=\"col\" class=\"{class}\">{} <small>{}</small></th>",
            escaped(column.name),
            column.unit
        );
    }
    html += "</tr></thead><tbody>";
    for row in table.rows.iter().take(most) {
        html += &format!("<tr class=\"{}\">", row.tone.name());
        for cell in &row.cells {
            html += &match *cell {
                Cell::Number(value) => {
                    format!("<td class=\"number\">{}</td>", number::significant(value, 4, language))
                }
                Cell::Share(value) => format!(
                    "<td class=\"number share{}\" style=\"background-size:{}% .25rem\">{}</td>",
                    if value > 100.001 { " over" } else { "" },
                    value.min(100.0).round() as u8,
                    number::significant(value, 3, language),
                ),
                Cell::Text(ref text) => format!("<td class=\"text\">{}</td>", escaped(text)),
            };
        }
        html += "</tr>";
    }
    html + "</tbody></table>"
}

/// A CSV file. Spreadsheets that write a decimal comma expect semicolons between cells, and Excel
/// reads UTF-8 only behind a byte-order mark.
pub fn csv(table: &Table, language: Language) -> String {
    let delimiter = if language == Language::Russian { b';' } else { b',' };
    format!("\u{feff}{}", write(table, language, delimiter).unwrap_or_default())
}

/// Text for the clipboard. A paste is split into cells only at tabs.
pub fn for_pasting(table: &Table, language: Language) -> String {
    write(table, language, b'\t').unwrap_or_default()
}

fn write(table: &Table, language: Language, delimiter: u8) -> csv::Result<String> {
    let mut writer = csv::WriterBuilder::new()
        .delimiter(delimiter)
        .terminator(csv::Terminator::CRLF)
        .from_writer(Vec::new());
    let cell = |cell: &Cell| match cell {
        Cell::Number(value) | Cell::Share(value) => number::short(*value, DIGITS, language),
        Cell::Text(text) => as_text(text),
    };
    writer.write_record(table.columns.iter().map(|column| as_text(&column.heading())))?;
    for row in &table.rows {
        writer.write_record(row.cells.iter().map(cell))?;
    }
    writer.flush()?;
    Ok(String::from_utf8_lossy(writer.get_ref()).into_owned())
}

/// Keeps a spreadsheet from running text as a formula.
fn as_text(text: &str) -> String {
    let formula = text.trim_start().starts_with(['=', '+', '-', '@']);
    format!("{}{}", if formula { "'" } else { "" }, text.replace('\u{a0}', " "))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::kit::report::{Column, Row};

    fn table() -> Table {
        let column = |name, unit| Column { name, unit, numeric: !str::is_empty(unit) };
        let cells = vec![Cell::Number(-1234.56789), Cell::Text("=1+\"a\"; b".into())];
        Table {
            name: "test",
            title: String::new(),
            columns: vec![column("Feed", "mm"), column("Note", "")],
            rows: vec![Row { cells, tone: Default::default() }],
        }
    }

    #[test]
    fn each_language_gets_its_spreadsheets_separators() {
        let english = "\u{feff}\"Feed, mm\",Note\r\n-1234.57,\"'=1+\"\"a\"\"; b\"\r\n";
        let russian = "\u{feff}Feed, mm;Note\r\n-1234,57;\"'=1+\"\"a\"\"; b\"\r\n";
        assert_eq!(csv(&table(), Language::English), english);
        assert_eq!(csv(&table(), Language::Russian), russian);
        assert!(
            for_pasting(&table(), Language::Russian).starts_with("Feed, mm\tNote\r\n-1234,57\t")
        );
    }
}
