//! A table as a contour or a scan: which column is which.

use super::columns::Meaning;
use super::{Options, Reading, UNITS, columns, scan};
use crate::formats::edge::Edge;
use crate::formats::grid::Grid;
use crate::formats::outline::outline;
use crate::formats::{MOST_POINTS, Trouble};
use crate::solver::model::{Arc, Vertex, distance};

/// `picked` are the columns of position and size that the user chose.
fn meanings(grid: &Grid, picked: [Option<usize>; 2]) -> Result<Vec<Option<Meaning>>, Trouble> {
    let mut meanings: Vec<_> = grid.headers.iter().map(|header| columns::meaning(header)).collect();
    let kinds: [&[Meaning]; 2] = [
        &[Meaning::Position, Meaning::Z],
        &[Meaning::Diameter, Meaning::Radius, Meaning::X, Meaning::Y],
    ];
    for (column, kind) in picked.into_iter().zip(kinds) {
        let Some(column) = column.filter(|&column| column < meanings.len()) else { continue };
        let own = meanings[column].filter(|own| kind.contains(own)).unwrap_or(kind[0]);
        for meaning in meanings.iter_mut().flatten().filter(|meaning| kind.contains(meaning)) {
            *meaning = Meaning::Index;
        }
        meanings[column] = Some(own);
    }
    let count = |wanted| meanings.iter().filter(|&&meaning| meaning == Some(wanted)).count();
    let [x, y, z, diameters, radii] =
        [Meaning::X, Meaning::Y, Meaning::Z, Meaning::Diameter, Meaning::Radius].map(count);
    if [x, y, z] == [1, 0, 1] {
        // Beside a lathe's X and Z, R is an arc or a corner, and the table does not say which.
        meanings.iter_mut().for_each(|meaning| _ = meaning.take_if(|own| *own == Meaning::Radius));
    } else if diameters > 1 || (diameters == 0 && radii > 1) {
        return Err(Trouble::UnknownColumns);
    }
    Ok(meanings)
}

pub fn read(mut grid: Grid, options: &Options) -> Result<Reading, Trouble> {
    let meanings = meanings(&grid, options.columns)?;
    let find = |wanted: &[Meaning]| {
        wanted
            .iter()
            .find_map(|&wanted| meanings.iter().position(|&meaning| meaning == Some(wanted)))
    };
    let counts_rows = |column: usize| {
        grid.rows().enumerate().all(|(index, row)| row[column] == (index + 1) as f64)
    };
    let coordinate = |&column: &usize| match meanings[column] {
        None => grid.headers.len() < 3 || column > 0 || !counts_rows(0),
        Some(meaning) => !matches!(
            meaning,
            Meaning::Arc | Meaning::Bulge | Meaning::Corner | Meaning::Chamfer | Meaning::Index
        ),
    };
    let named = meanings.iter().any(Option::is_some);
    let mut used: Vec<_> = (0..meanings.len()).filter(coordinate).collect();
    if used.iter().filter(|&&column| meanings[column].is_some()).count() >= 2 {
        used.retain(|&column| meanings[column].is_some());
    }
    let in_space = used.len() >= 3 && find(&[Meaning::Diameter, Meaning::Radius]).is_none();
    let is_scan = options.scan.unwrap_or(
        grid.rows().len() > MOST_POINTS || (in_space && (named || grid.rows().len() > 100)),
    );
    if used.len() < 2 || (in_space && !is_scan) {
        return Err(Trouble::UnknownColumns);
    }

    // The column along the axis, then the one or two across it.
    let along = find(&[Meaning::Position, Meaning::Z]).filter(|_| !in_space);
    let size = find(&[Meaning::Diameter, Meaning::Radius]).filter(|&size| Some(size) != along);
    let along = along
        .or(used.iter().copied().find(|&column| Some(column) != size))
        .ok_or(Trouble::UnknownColumns)?;
    let size = size
        .or(used.iter().copied().find(|&column| column != along))
        .ok_or(Trouble::UnknownColumns)?;
    let taken = if in_space { used[..3].to_vec() } else { vec![along, size] };
    grid.check(taken.iter().copied())?;
    let gaps = grid.drop_gaps(&taken);
    let grid = &grid;
    if let (0, Some(&line)) = (grid.rows().len(), gaps.first()) {
        return Err(Trouble::EmptyCell { line: line as usize });
    }
    if !is_scan
        && columns::says_length(&grid.headers[along])
        && grid.rows().all(|row| row[along] != 0.0)
    {
        return Err(Trouble::LengthsOfSteps);
    }
    let extras = [Meaning::Arc, Meaning::Bulge, Meaning::Corner, Meaning::Chamfer]
        .map(|meaning| find(&[meaning]).filter(|_| !is_scan));
    grid.check(extras.into_iter().flatten())?;
    let stated: Vec<_> = taken
        .iter()
        .chain(extras.iter().flatten())
        .filter_map(|&column| columns::units(&grid.headers[column]))
        .collect();
    if stated.iter().any(|&units| units != stated[0]) {
        return Err(Trouble::MixedUnits);
    }
    let stated = stated.first().copied().or_else(|| columns::units_in_title(&grid.title));

    let is_negative = |column: usize| grid.rows().all(|row| row[column] <= 0.0);
    let radii = match meanings[size] {
        Some(Meaning::Diameter) => false,
        // No diameter is negative.
        meaning => {
            is_scan || is_negative(size) || matches!(meaning, Some(Meaning::Radius | Meaning::Y))
        }
    };
    let left_out = (0..meanings.len()).filter(|c| {
        !taken.contains(c) && !extras.contains(&Some(*c)) && meanings[*c] != Some(Meaning::Index)
    });
    let mut reading = Reading {
        vertices: Vec::new(),
        assumed: Options {
            face: options.face,
            units: options.units.or(stated).or(Some(options.expects_inches.into())),
            expects_inches: options.expects_inches,
            scan: Some(is_scan),
            columns: [along, size].map(|column| (!in_space).then_some(column)),
            radii: (!in_space).then(|| options.radii.unwrap_or(radii)),
            reversed: options
                .reversed
                .or(Some(!in_space && (meanings[along] == Some(Meaning::Z) || is_negative(along)))),
            start: (!is_scan).then_some(0.0),
            ..Options::default()
        },
        units_given: stated.is_some(),
        unused: left_out.map(|column| grid.name(column)).collect(),
        hidden: Vec::new(),
        gaps,
        count: grid.rows().len(),
    };
    let per_radius = if reading.assumed.radii == Some(false) { 2.0 } else { 1.0 };
    reading.vertices = match (is_scan, taken.as_slice()) {
        (true, &[x, y, z]) => scan::in_space(grid, [x, y, z], options, &mut reading.assumed)?,
        (true, _) => scan::envelope(
            grid.rows().map(|row| [row[along], row[size].abs() / per_radius]),
            options.face,
        )?,
        (false, _) => contour(grid, [along, size], extras, per_radius, &mut reading)?,
    };
    reading.place(UNITS[reading.assumed.units.unwrap_or(0)].1, options.start);
    Ok(reading)
}

/// `extras` are the columns of arc radius, bulge, corner radius and chamfer.
fn contour(
    grid: &Grid,
    [along, size]: [usize; 2],
    extras: [Option<usize>; 4],
    per_radius: f64,
    reading: &mut Reading,
) -> Result<Vec<Vertex>, Trouble> {
    if grid.rows().len() > MOST_POINTS {
        return Err(Trouble::TooManyRows(MOST_POINTS));
    }
    let rows: Vec<_> = grid.rows().collect();
    let side = rows.iter().map(|row| row[size]).find(|&size| size != 0.0).map_or(1.0, f64::signum);
    if let Some(row) = rows.iter().position(|row| row[size] * side < 0.0) {
        return Err(Trouble::BothSidesOfAxis { line: grid.lines[row] as usize });
    }
    let point = |row: &[f64]| [row[along], side * row[size] / per_radius];
    let extra = |row: &[f64], index: usize| {
        extras[index].map(|column| row[column]).filter(|value| value.is_finite() && *value != 0.0)
    };
    let mut edges = Vec::new();
    for (pair, lines) in rows.windows(2).zip(grid.lines.windows(2)) {
        let (from, to) = (point(pair[0]), point(pair[1]));
        let arc = match (extra(pair[1], 0), extra(pair[0], 1)) {
            _ if from == to => None,
            (Some(radius), _) => {
                let clockwise = radius * (to[0] - from[0]).signum();
                Some(
                    Arc::of_radius(from, to, clockwise)
                        .ok_or(Trouble::ArcTooSmall { line: lines[1] as usize })?,
                )
            }
            (None, bulge) => bulge.map(|bulge| Arc::between(from, to, 4.0 * side * bulge.atan())),
        };
        edges.push(Edge { from, to, arc, source: edges.len() });
    }
    let (mut vertices, hidden) = outline(&edges, reading.assumed.face)?;
    reading.hidden =
        hidden.iter().map(|&row| format!("{}–{}", grid.lines[row], grid.lines[row + 1])).collect();
    for (row, line) in
        rows.iter().zip(&grid.lines).filter(|(row, _)| extra(row, 2).or(extra(row, 3)).is_some())
    {
        let is_there =
            |vertex: &&mut Vertex| distance([vertex.l, vertex.diameter / 2.0], point(row)) < 1e-6;
        match vertices.iter_mut().find(is_there) {
            Some(vertex) => (vertex.radius, vertex.chamfer) = (extra(row, 2), extra(row, 3)),
            None => reading.hidden.push(line.to_string()),
        }
    }
    if vertices.len() > MOST_POINTS { Err(Trouble::TooManyRows(MOST_POINTS)) } else { Ok(vertices) }
}
