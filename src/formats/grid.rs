//! Reads a table of numbers as people and spreadsheets save it, a few rows at a time.
//!
//! It finds the separator and the decimal mark, and skips titles above the table and blank rows.
//! Once the numbers have begun, a row that does not fit is an error.

use super::{Trouble, encoding};
use crate::formats::headers;
use crate::text::{self, Language};

pub const MOST_BYTES: usize = 200_000_000;
const MOST_CELLS: usize = 16_000_000;
const MOST_COLUMNS: usize = 64;
/// A space stands for any run of white space.
const SEPARATORS: [char; 4] = ['\t', ';', ',', ' '];

/// The columns that hold numbers. An empty cell is NaN.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Grid {
    /// Empty strings if the file has no header.
    pub headers: Vec<String>,
    /// The lines above the header.
    pub title: String,
    /// Row by row.
    pub cells: Vec<f64>,
    /// The file's line for each row.
    pub lines: Vec<u32>,
}

pub struct GridReader {
    text: String,
    offset: usize,
    line: usize,
    separator: char,
    /// For each column of the file: whether it holds numbers, once that is known, and its first text.
    columns: Vec<Column>,
    above: Vec<(usize, String)>,
    marks: Marks,
    grid: Grid,
}

#[derive(Clone, Default)]
struct Column {
    has_number: bool,
    first_text: Option<(usize, String)>,
}

/// For the point and for the comma: whether it has surely been a decimal mark, and the first cell
/// such as `1,250` where it may not be one.
#[derive(Default)]
struct Marks([(bool, Option<Trouble>); 2]);

impl Grid {
    pub fn rows(&self) -> impl ExactSizeIterator<Item = &[f64]> + Clone {
        self.cells.chunks_exact(self.headers.len().max(1))
    }
}

pub fn text_of(bytes: Vec<u8>) -> Result<String, Trouble> {
    if bytes.len() > MOST_BYTES {
        Err(Trouble::TooLarge)
    } else {
        encoding::any(bytes).ok_or(Trouble::NotText)
    }
}

fn split(line: &str, separator: char, each: &mut dyn FnMut(&str)) {
    let (mut start, mut quoted) = (0, false);
    for (index, byte) in line.bytes().chain([separator as u8]).enumerate() {
        quoted ^= byte == b'"' && (quoted || line[start..index].trim().is_empty());
        if (byte == separator as u8 || (separator == ' ' && byte == b'\t'))
            && (!quoted || index == line.len())
        {
            let cell = line[start..index].trim();
            if separator != ' ' || !cell.is_empty() {
                each(
                    cell.strip_prefix('"')
                        .and_then(|cell| cell.strip_suffix('"'))
                        .map_or(cell, str::trim),
                );
            }
            start = index + 1;
        }
    }
}

fn cells(line: &str, separator: char) -> Vec<String> {
    let mut cells = Vec::new();
    split(line, separator, &mut |cell| cells.push(cell.to_owned()));
    cells
}

fn number(cell: &str) -> Option<f64> {
    let value = cell.parse().ok().or_else(|| text::number::read(cell, Language::Russian).ok());
    // A fraction in a file is more often a date.
    value.filter(|value: &f64| value.is_finite() && !cell.contains('/'))
}

/// Such as `410 N`. A column of these is no column of labels, and must not be left out as one.
fn has_unit(cell: &str) -> bool {
    let unit = cell.trim_start_matches(|letter: char| {
        letter.is_ascii_digit() || " \u{a0}+-.,".contains(letter)
    });
    number(&cell[..cell.len() - unit.len()]).is_some()
        && (unit.starts_with(['°', '%', '"', '″'])
            || headers::unit(&format!("x, {unit}")).is_some())
}

fn count_numbers(cells: &[String]) -> usize {
    cells.iter().filter(|cell| number(cell).is_some()).count()
}

impl Marks {
    fn note(&mut self, cell: &str, line: usize) {
        let Some(at) = cell.bytes().position(|byte| byte == b'.' || byte == b',') else { return };
        let (sure, doubtful) = &mut self.0[usize::from(cell.as_bytes()[at] == b',')];
        let whole = cell[..at].trim_start_matches('-');
        if cell.len() - at != 4 || !(1..=3).contains(&whole.len()) || whole.starts_with('0') {
            *sure = true;
        } else if doubtful.is_none() {
            *doubtful = Some(Trouble::AmbiguousMark { line, cell: cell.into() });
        }
    }

    fn check(self, separator: char) -> Result<(), Trouble> {
        let [(point, doubtful_point), (comma, doubtful_comma)] = self.0;
        let comma_is_decimal = !point && doubtful_point.is_none() && (comma || separator == ';');
        doubtful_comma
            .filter(|_| !comma_is_decimal)
            .or(doubtful_point.filter(|_| comma))
            .map_or(Ok(()), Err)
    }
}

impl GridReader {
    /// Lines that take a few milliseconds to read.
    pub const STEP: usize = 30_000;

    pub fn of_file(bytes: Vec<u8>) -> Result<Self, Trouble> {
        text_of(bytes).map(Self::new)
    }

    pub fn new(text: String) -> Self {
        let sample: Vec<_> =
            text.split(['\n', '\r']).filter(|line| !line.trim().is_empty()).take(300).collect();
        // The separator that leaves the fewest cells of text in the most rows of numbers.
        let score = |&separator: &char| -> usize {
            let rows = sample
                .iter()
                .filter(|line| line.len() < 10_000)
                .map(|line| (*line, cells(line, separator)));
            let points = |(line, cells): (&str, Vec<String>)| match count_numbers(&cells) {
                ..2 => 0,
                // Headers such as "Fc 1" between tabs.
                count if separator == ' ' && line.contains('\t') && count < cells.len() => 0,
                count => {
                    2 + usize::from(
                        cells.iter().filter(|cell| !cell.is_empty()).count() == count
                            || matches!(separator, '\t' | ';'),
                    )
                }
            };
            rows.map(points).sum()
        };
        let separator = SEPARATORS.into_iter().rev().max_by_key(score).unwrap_or(',');
        let (columns, above, marks, grid) = Default::default();
        Self { text, offset: 0, line: 0, separator, columns, above, marks, grid }
    }

    /// Reads up to `rows` more lines, and gives the share of the text that has been read.
    pub fn advance(&mut self, rows: usize) -> Result<f64, Trouble> {
        let text = std::mem::take(&mut self.text);
        for _ in 0..rows {
            let rest = &text[self.offset..];
            if rest.is_empty() {
                break;
            }
            let end =
                rest.bytes().position(|byte| byte == b'\n' || byte == b'\r').unwrap_or(rest.len());
            self.offset += (end + 1 + usize::from(rest[end..].starts_with("\r\n"))).min(rest.len());
            self.line += 1;
            self.take(rest[..end].trim_end_matches('\u{1a}'))?;
        }
        self.text = text;
        Ok(if self.offset == self.text.len() {
            1.0
        } else {
            self.offset as f64 / self.text.len() as f64
        })
    }

    fn take(&mut self, text: &str) -> Result<(), Trouble> {
        let (line, separator) = (self.line, self.separator);
        if text.chars().all(|c| c.is_whitespace() || c == separator || c == '"') {
            return Ok(());
        }
        if self.columns.is_empty() {
            let first = cells(text, separator);
            if count_numbers(&first) < 2 || text.starts_with('#') {
                self.above.push((line, text.to_owned()));
                return if self.above.len() > 1000 { Err(Trouble::NoTable) } else { Ok(()) };
            }
            self.begin(first.len())?;
        }
        let (Self { columns, marks, grid, .. }, mut found) = (self, 0);
        let (expected, mut beyond) = (columns.len(), false);
        split(text, separator, &mut |cell| {
            if let Some(column) = columns.get_mut(found) {
                let value = number(cell);
                if value.is_some() {
                    column.has_number = true;
                    marks.note(cell, line);
                } else if !cell.is_empty() && column.first_text.is_none() {
                    column.first_text = Some((line, cell.chars().take(30).collect()));
                }
                grid.cells.push(value.unwrap_or(f64::NAN));
            } else {
                beyond |= !cell.is_empty();
            }
            found += 1;
        });
        if beyond || (found < expected && separator == ' ') {
            return Err(Trouble::CellCount { line, found, expected });
        }
        grid.cells.extend((found..expected).map(|_| f64::NAN));
        grid.lines.push(line as u32);
        if grid.cells.len() > MOST_CELLS {
            Err(Trouble::TooManyRows(MOST_CELLS / expected))
        } else {
            Ok(())
        }
    }

    /// Sorts the lines above the first row of numbers into title and header.
    fn begin(&mut self, mut width: usize) -> Result<(), Trouble> {
        let mut header: Vec<Vec<String>> = Vec::new();
        while let Some((line, text)) = self.above.last().filter(|_| header.len() < 2) {
            let row = cells(text.trim_start_matches(['#', '/']), self.separator);
            let filled = || row.iter().filter(|cell| !cell.is_empty());
            // A second line belongs to the header only if the first holds its units.
            let units_below = header.first().is_none_or(|units| {
                units.iter().all(|cell| cell.chars().count() < 9) && units.len() == row.len()
            });
            if filled().count() < 2 || !units_below || (self.separator == ' ' && row.len() != width)
            {
                break;
            }
            // It would be a first row of numbers but for a slip, and must not be taken for a header.
            if let Some(cell) =
                filled().find(|cell| number(cell).is_none()).filter(|_| count_numbers(&row) > 0)
            {
                return Err(Trouble::NotANumber { line: *line, cell: cell.clone() });
            }
            header.insert(0, row);
            self.above.pop();
        }
        if let Some((line, text)) = self.above.last().filter(|_| header.is_empty())
            && let row = cells(text, self.separator)
            && row.len() == width
            && count_numbers(&row) == 1
            && row.iter().any(String::is_empty)
        {
            return Err(Trouble::EmptyCell { line: *line });
        }
        // Decimal commas between commas make more cells than the header has.
        width = header.first().map_or(width, Vec::len);
        if width > MOST_COLUMNS {
            return Err(Trouble::CellCount {
                line: self.line,
                found: width,
                expected: MOST_COLUMNS,
            });
        }
        let name = |index: usize| {
            header
                .iter()
                .map(|row| row[index].as_str())
                .collect::<Vec<_>>()
                .join(" ")
                .trim()
                .to_owned()
        };
        self.grid.headers = (0..width).map(name).collect();
        self.grid.title =
            self.above.iter().map(|(_, text)| text.as_str()).collect::<Vec<_>>().join("\n");
        self.columns = vec![Column::default(); width];
        Ok(())
    }

    /// Columns of labels, and empty ones, are left out.
    pub fn finish(mut self) -> Result<Grid, Trouble> {
        self.advance(usize::MAX)?;
        let slips = self
            .columns
            .iter()
            .filter(|column| {
                column.has_number || column.first_text.iter().any(|(_, cell)| has_unit(cell))
            })
            .filter_map(|column| column.first_text.clone());
        if let Some((line, cell)) = slips.min() {
            return Err(Trouble::NotANumber { line, cell });
        }
        self.marks.check(self.separator)?;
        let mut grid = self.grid;
        let mut numeric = self.columns.iter().map(|column| column.has_number).cycle();
        grid.headers.retain(|_| numeric.next() == Some(true));
        grid.cells.retain(|_| numeric.next() == Some(true));
        if grid.cells.is_empty() { Err(Trouble::NoTable) } else { Ok(grid) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str) -> Result<Grid, Trouble> {
        GridReader::new(text.into()).finish()
    }

    #[test]
    fn ordinary_ways_to_save_a_table_give_the_same_numbers() {
        for text in [
            "l,d\n0,78.5\n50.25,68\n",
            "0;78,5\r\n50,25;68",
            "0\t78,5\r50,25\t68\r",
            "0 78,5\n  50,25   68\n",
            "sep=;\nShaft 12, revision B;\n;\n\"l, mm\";\"d; mm\"\n\n0;\"78,5\";\n;;\n50,25;68;\n",
            "point,l,d\nA,0,\"78,5\"\nB, \"50,25\" ,+68\n",
            "l\td\nmm\tmm\n0\t78.5\n5.025e1\t68\n",
        ] {
            assert_eq!(
                read(text).map(|grid| grid.cells),
                Ok(vec![0.0, 78.5, 50.25, 68.0]),
                "{text}"
            );
        }
        assert_eq!(read("v\tFc 1\tFc 2\n1\t2\t3").unwrap().headers, ["v", "Fc 1", "Fc 2"]);
        assert_eq!(read("Shaft\nl\td\nmm\tin\n1\t2").unwrap().headers, ["l mm", "d in"]);
    }

    #[test]
    fn a_slip_is_named_by_its_line_and_never_skipped() {
        let not_a_number = |line, cell: &str| Trouble::NotANumber { line, cell: cell.into() };
        let ambiguous = |line, cell: &str| Trouble::AmbiguousMark { line, cell: cell.into() };
        for (text, trouble) in [
            ("l;d\n0;78\n\n1O;70\n20;60", not_a_number(4, "1O")),
            ("l;d\nO;78\n10;70\n20;60", not_a_number(2, "O")),
            ("0;\n10;70\n20;60", Trouble::EmptyCell { line: 1 }),
            ("l,d\n0,78\n10,70\nTotal,148", not_a_number(4, "Total")),
            ("l,d\n0,78,5\n10,70", Trouble::CellCount { line: 2, found: 3, expected: 2 }),
            ("0\t78.5\n1,250\t70", ambiguous(2, "1,250")),
            ("0;78,5\n1.250;70", ambiguous(2, "1.250")),
            ("v;s;P\n100;0,1;410,5 N\n200;0,2;700 N", not_a_number(2, "410,5 N")),
            ("just words", Trouble::NoTable),
        ] {
            assert_eq!(read(text), Err(trouble), "{text}");
        }
    }
}
