//! The order in which lines are run: jumps, loops, subprograms, and the contours of cycles.

use std::collections::HashMap;
use std::ops::RangeInclusive;

use super::block::Block;
use super::expression::Variables;
use super::machine::{Machine, Next};
use super::scanner::Scanner;
use super::{Cause, Control, MOST_BLOCKS, MOST_STEPS, Unread};
use crate::solver::methods::Progress;

/// Of subprograms in each other.
const DEEPEST: usize = 20;
/// The moves that are kept of a loop without end. Cutting all that were read would take minutes.
const OF_ENDLESS: usize = 5000;
/// LinuxCNC's, with none before one that it starts.
const KEYWORDS: [&str; 12] = [
    "SUB",
    "ENDSUB",
    "CALL",
    "RETURN",
    "WHILE",
    "ENDWHILE",
    "IF",
    "ELSEIF",
    "ELSE",
    "ENDIF",
    "REPEAT",
    "ENDREPEAT",
];

struct Call {
    /// The lines that the subprogram starts at, and that it was called from.
    start: usize,
    from: usize,
    repeats: u32,
    saved: Option<Vec<Option<f64>>>,
}

pub struct Flow<'a> {
    lines: &'a [&'a str],
    labels: HashMap<u32, Vec<usize>>,
    /// The lines of each O word, with their keywords. A program's number has none.
    marks: HashMap<String, Vec<(usize, &'static str)>>,
    variables: Variables,
    calls: Vec<Call>,
    /// By the name of each loop that is running: its first line, and the rounds that are left.
    loops: HashMap<String, (usize, f64)>,
    block: Block,
}

/// An O word with its keyword.
fn mark(scanner: &mut Scanner) -> Option<(String, &'static str)> {
    scanner.one_of(&["O", ":"])?;
    Some((scanner.name()?, scanner.one_of(&KEYWORDS).unwrap_or("")))
}

fn is_end(line: &str) -> bool {
    let (mut scanner, mut block) = (Scanner::new(line), Block::default());
    scanner.label();
    scanner.block(&mut Variables::default(), &mut block).is_ok()
        && [20, 300].iter().any(|&code| block.has_code(b'M', code))
}

impl<'a> Flow<'a> {
    pub fn new(lines: &'a [&'a str]) -> Self {
        let (mut labels, mut marks) = (HashMap::<_, Vec<_>>::new(), HashMap::<_, Vec<_>>::new());
        for (index, line) in lines.iter().enumerate() {
            let mut scanner = Scanner::new(line);
            scanner
                .label()
                .into_iter()
                .for_each(|label| labels.entry(label).or_default().push(index));
            if scanner.takes("END") {
                marks
                    .entry(format!("DO{}", scanner.name().unwrap_or_default()))
                    .or_default()
                    .push((index, "END"));
            } else if let Some((name, keyword)) = mark(&mut scanner) {
                marks.entry(name).or_default().push((index, keyword));
            }
        }
        let (variables, calls, loops, block) = Default::default();
        Self { lines, labels, marks, variables, calls, loops, block }
    }

    pub fn run(mut self, machine: &mut Machine, progress: Progress) -> Result<(), Unread> {
        let (mut line, mut count, mut furthest) = (0, 0, 0);
        while line < self.lines.len() {
            let kept = (machine.reading.steps.len(), machine.reading.blocks.len());
            count += 1;
            if count > MOST_BLOCKS || kept.0 > MOST_STEPS {
                machine.reading.keep_first(self.lines.len() + OF_ENDLESS);
                return Err(Unread { line, cause: Cause::Endless });
            }
            // A block that is not understood does nothing.
            line = self.line(line, machine, &mut count).inspect_err(|_| {
                machine.reading.steps.truncate(kept.0);
                machine.reading.blocks.truncate(kept.1);
            })?;
            furthest = furthest.max(line.min(self.lines.len() - 1));
            progress.finished(furthest, self.lines.len());
        }
        machine.end().map_err(|cause| Unread { line: machine.line, cause })
    }

    /// Runs one line, and gives the next. Past the last line the program has ended.
    fn line(
        &mut self,
        line: usize,
        machine: &mut Machine,
        count: &mut usize,
    ) -> Result<usize, Unread> {
        let at = |cause| Unread { line, cause };
        let mut scanner = Scanner::new(self.lines[line]);
        scanner.label();
        if let Some(next) = self.statement(line, &mut scanner, machine).map_err(at)? {
            return Ok(next);
        }
        self.words(&mut scanner, machine).map_err(at)?;
        match machine.run(line, &self.block).map_err(at)? {
            Next::Line => Ok(line + 1),
            Next::End => Ok(usize::MAX),
            Next::Return => self.back().map_err(at),
            Next::Call { target, is_label, repeats } => {
                let start = match is_label {
                    true => self.label(target, line, false),
                    false => self.find(&target.to_string(), &[""], 0).map(|own| own.0 + 1),
                };
                start
                    .and_then(|start| self.call(Call { start, from: line, repeats, saved: None }))
                    .map_err(at)
            }
            Next::Contour { labels: [first, last], is_finishing } => {
                let start = self.label(first, line, is_finishing).map_err(at)?;
                let end = self.label(last, start, false).map_err(at)?;
                *count += end.checked_sub(start).ok_or(at(Cause::Cycle))?;
                self.cycle(line, start..=end, machine)?;
                // A contour after the program's end is not in the way.
                let has_ended = || self.lines[line..start].iter().any(|own| is_end(own));
                Ok(if is_finishing || start <= line || has_ended() { line + 1 } else { end + 1 })
            }
        }
    }

    fn words(&mut self, scanner: &mut Scanner, machine: &Machine) -> Result<(), Cause> {
        scanner.block(&mut self.variables, &mut self.block)?;
        // For these controls a semicolon ends a block, and another may follow.
        let more = scanner.after_end().filter(|_| machine.dialect.control.is_like_fanuc());
        let mut next = Block::default();
        let is_code = more.is_some_and(|own| {
            Scanner::new(own).block(&mut Variables::default(), &mut next).is_ok()
        });
        if is_code && !next.words.is_empty() { Err(scanner.stuck()) } else { Ok(()) }
    }

    fn cycle(
        &mut self,
        line: usize,
        lines: RangeInclusive<usize>,
        machine: &mut Machine,
    ) -> Result<(), Unread> {
        let (call, mut tracer) = (std::mem::take(&mut self.block), machine.tracer());
        let mut both_axes = None;
        for line in lines {
            let (at, mut scanner) =
                (|cause| Unread { line, cause }, Scanner::new(self.lines[line]));
            scanner.label();
            self.words(&mut scanner, machine).map_err(at)?;
            if self.block.has_any(b"XUZW") {
                both_axes.get_or_insert(self.block.has_any(b"XU") && self.block.has_any(b"ZW"));
            }
            if !matches!(tracer.run(line, &self.block).map_err(at)?, Next::Line) {
                return Err(at(Cause::Cycle));
            }
        }
        machine
            .along_contour(&call, tracer, both_axes == Some(true))
            .map_err(|cause| Unread { line, cause })
    }

    /// The line of a label: the nearest on one side of `line`, or else on the other.
    fn label(&self, label: u32, line: usize, backward: bool) -> Result<usize, Cause> {
        let lines = self.labels.get(&label).map_or(&[][..], Vec::as_slice);
        let (before, after) = lines.split_at(lines.partition_point(|&own| own < line));
        let found = if backward {
            before.last().or(after.first())
        } else {
            after.first().or(before.last())
        };
        found.copied().ok_or_else(|| Cause::NotFound(format!("N{label}")))
    }

    /// The first line from `from` on with this O word and one of these keywords.
    fn find(
        &self,
        name: &str,
        keywords: &[&str],
        from: usize,
    ) -> Result<(usize, &'static str), Cause> {
        let own = self.marks.get(name).map_or(&[][..], Vec::as_slice);
        let found = own[own.partition_point(|own| own.0 < from)..]
            .iter()
            .find(|own| keywords.contains(&own.1));
        found.copied().ok_or_else(|| {
            Cause::NotFound(format!("O{name} {}", keywords[0]).replace("ODO", "DO").trim().into())
        })
    }

    fn call(&mut self, call: Call) -> Result<usize, Cause> {
        let Call { start, from, repeats, .. } = call;
        if repeats == 0 {
            return Ok(from + 1);
        }
        self.calls.push(call);
        if self.calls.len() > DEEPEST { Err(Cause::Endless) } else { Ok(start) }
    }

    /// In the main program, M99 starts the next part.
    fn back(&mut self) -> Result<usize, Cause> {
        let Some(call) = self.calls.pop() else { return Ok(usize::MAX) };
        if let Some(saved) = &call.saved {
            self.variables.exchange(saved);
        }
        self.call(Call { repeats: call.repeats - 1, ..call })
    }

    fn holds(&self, scanner: &mut Scanner) -> Result<bool, Cause> {
        Ok(self.variables.value(scanner, 0)? != 0.0)
    }

    /// The next line, if this one is a statement and not a block.
    fn statement(
        &mut self,
        line: usize,
        scanner: &mut Scanner<'a>,
        machine: &Machine,
    ) -> Result<Option<usize>, Cause> {
        let has_begun = !machine.reading.steps.is_empty();
        let next = match scanner.one_of(&["%", "IF", "GOTO", "WHILE", "END"]) {
            Some("%") => {
                if has_begun {
                    usize::MAX
                } else {
                    line + 1
                }
            }
            Some("IF") if !self.holds(scanner)? => line + 1,
            Some("IF") if scanner.takes("THEN") || !scanner.takes("GOTO") => return Ok(None),
            Some("IF" | "GOTO") => {
                self.label(self.variables.value(scanner, 0)? as u32, line + 1, false)?
            }
            Some("WHILE") => {
                let holds = self.holds(scanner)?;
                scanner.expect("DO")?;
                let name = format!("DO{}", scanner.name().unwrap_or_default());
                self.enter(name, line, f64::from(holds), "END")?
            }
            Some(_) => self.again(&format!("DO{}", scanner.name().unwrap_or_default()))?,
            None => match mark(scanner) {
                None => return Ok(None),
                // Another program starts here.
                Some((_, "")) => {
                    if has_begun {
                        usize::MAX
                    } else {
                        line + 1
                    }
                }
                Some((name, _)) if machine.dialect.control != Control::LinuxCnc => {
                    return Err(Cause::Code(format!("O{name}")));
                }
                Some((name, keyword)) => self.keyword(line, name, keyword, scanner)?,
            },
        };
        Ok(Some(next))
    }

    fn enter(&mut self, name: String, line: usize, rounds: f64, end: &str) -> Result<usize, Cause> {
        let past = self.find(&name, &[end], line)?.0 + 1;
        self.loops.insert(name, (line, rounds));
        Ok(if rounds >= 1.0 { line + 1 } else { past })
    }

    fn again(&self, name: &str) -> Result<usize, Cause> {
        self.loops.get(name).map(|own| own.0).ok_or_else(|| Cause::NotFound("WHILE".into()))
    }

    fn keyword(
        &mut self,
        line: usize,
        name: String,
        keyword: &str,
        scanner: &mut Scanner<'a>,
    ) -> Result<usize, Cause> {
        match keyword {
            "SUB" => Ok(self.find(&name, &["ENDSUB"], line)?.0 + 1),
            "ENDSUB" | "RETURN" => self.back(),
            "CALL" => {
                let (start, mut values) = (self.find(&name, &["SUB"], 0)?.0 + 1, Vec::new());
                while scanner.peek().is_some() {
                    values.push(Some(self.variables.value(scanner, 0)?));
                }
                let saved = Some(self.variables.exchange(&values));
                self.call(Call { start, from: line, repeats: 1, saved })
            }
            "WHILE" => {
                let holds = self.holds(scanner)?;
                self.enter(name, line, f64::from(holds), "ENDWHILE")
            }
            "ENDWHILE" => self.again(&name),
            "REPEAT" => {
                let rounds = self.variables.value(scanner, 0)?;
                self.enter(name, line, rounds, "ENDREPEAT")
            }
            "ENDREPEAT" => {
                let (start, rounds) =
                    *self.loops.get(&name).ok_or(Cause::NotFound("REPEAT".into()))?;
                self.enter(name, start, rounds - 1.0, "ENDREPEAT")
            }
            "IF" => self.branch(line, &name, scanner.clone()),
            "ELSEIF" | "ELSE" => Ok(self.find(&name, &["ENDIF"], line)?.0 + 1),
            _ => Ok(line + 1),
        }
    }

    /// The first line of the branch whose condition holds.
    fn branch(
        &self,
        mut line: usize,
        name: &str,
        mut scanner: Scanner<'a>,
    ) -> Result<usize, Cause> {
        while !self.holds(&mut scanner)? {
            let (next, keyword) = self.find(name, &["ENDIF", "ELSE", "ELSEIF"], line + 1)?;
            if keyword != "ELSEIF" {
                return Ok(next + 1);
            }
            (line, scanner) = (next, Scanner::new(self.lines[next]));
            scanner.label();
            mark(&mut scanner);
        }
        Ok(line + 1)
    }
}
