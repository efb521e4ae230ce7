//! The tables of a file: one of a text file, and one for each sheet of a workbook.

use super::grid::{self, Grid};
use super::{Trouble, encoding, workbook};
use crate::solver::methods::Progress;

pub struct Table {
    /// Empty for a text file.
    pub sheet: String,
    pub grid: Result<Grid, Trouble>,
}

/// At least one. Sheets that hold no table are left out.
pub fn read(bytes: Vec<u8>, progress: Progress) -> Result<Vec<Table>, Trouble> {
    if bytes.starts_with(b"AC10") {
        return Err(Trouble::Dwg);
    } else if !workbook::is_workbook(&bytes) {
        let text = encoding::any(bytes).ok_or(Trouble::NotText)?;
        return Ok(vec![Table { sheet: String::new(), grid: grid::read(&text, None, progress) }]);
    }
    let (sheets, mut tables) = (workbook::sheets(&bytes)?, Vec::new());
    for (index, sheet) in sheets.iter().enumerate() {
        let grid = grid::read(&sheet.text, Some('\t'), progress.part(index, sheets.len()));
        if grid != Err(Trouble::NoTable) {
            tables.push(Table { sheet: sheet.name.clone(), grid });
        }
    }
    if tables.is_empty() { Err(Trouble::NoTable) } else { Ok(tables) }
}

/// A sheet as text, for a table that is not all numbers.
pub struct Cells {
    pub name: String,
    /// Those that are not empty.
    pub rows: Vec<Row>,
}

pub struct Row {
    pub line: usize,
    pub cells: Vec<String>,
}

/// Sheets that are empty are left out.
pub fn cells(bytes: Vec<u8>) -> Result<Vec<Cells>, Trouble> {
    let sheets = if workbook::is_workbook(&bytes) {
        workbook::sheets(&bytes)?
    } else {
        let text = encoding::any(bytes).ok_or(Trouble::NotText)?;
        vec![workbook::Sheet { name: String::new(), text }]
    };
    let mut all = Vec::new();
    for workbook::Sheet { name, text } in sheets {
        let rows = rows(&text)?;
        all.extend((!rows.is_empty()).then_some(Cells { name, rows }));
    }
    Ok(all)
}

fn rows(text: &str) -> Result<Vec<Row>, Trouble> {
    /// Lines that show the separator.
    const SAMPLE: usize = 30;
    const MOST_ROWS: usize = 10_000;
    const MOST_COLUMNS: usize = 200;
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    // A comma may be decimal, so it separates only where nothing else does.
    let separates = |mark: &u8| {
        text.lines().take(SAMPLE).any(|line| line.bytes().filter(|own| own == mark).count() > 2)
    };
    let separator = [b'\t', b';'].into_iter().find(separates).unwrap_or(b',');
    let mut reader = csv::ReaderBuilder::new();
    let reader = reader.has_headers(false).flexible(true).delimiter(separator);
    let mut rows = Vec::new();
    for record in reader.from_reader(text.as_bytes()).into_records() {
        let record = record.or(Err(Trouble::NotText))?;
        let tidy = |cell: &str| Vec::from_iter(cell.split_whitespace()).join(" ");
        let cells = Vec::from_iter(record.iter().take(MOST_COLUMNS).map(tidy));
        // A record's position is that of the empty lines before it.
        let (line, start) = record.position().map_or((0, 0), |own| (own.line(), own.byte()));
        let empty = text.as_bytes()[start as usize..].iter().take_while(|&&byte| byte == b'\n');
        if cells.iter().any(|cell| !cell.is_empty()) {
            rows.push(Row { line: line as usize + empty.count(), cells });
        }
        if rows.len() > MOST_ROWS {
            return Err(Trouble::TooManyRows(MOST_ROWS));
        }
    }
    Ok(rows)
}
