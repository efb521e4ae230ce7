//! Reads a job a line from standard input and writes an answer a line.

use std::io::{self, BufRead, Write};

fn main() -> io::Result<()> {
    let mut output = io::stdout().lock();
    for line in io::stdin().lock().split(b'\n') {
        let line = line?;
        let job = String::from_utf8_lossy(&line);
        if !job.trim().is_empty() {
            writeln!(output, "{}", cutmode::solve(&job))?;
        }
    }
    Ok(())
}
