//! What `examples/import.rs` prints: a file as the page would read it.

use serde_json::{Value, json};

use crate::calculators::fit;
use crate::formats::contour::{Opening, Options, Reading, UNITS};
use crate::formats::grid::GridReader;
use crate::kit::form::Sheet;
use crate::solver::model::Face;
use crate::store::job_file::SavedJob;
use crate::store::library_file::Library;
use crate::text::Locale;

/// `flags` are the words that override what is assumed.
pub fn describe(bytes: Vec<u8>, flags: &[String]) -> Result<String, String> {
    let locale = Locale::default();
    match flags.first().map(String::as_str) {
        Some("--measurements") => return measured(bytes),
        Some("--library") => {
            return Library::read(&bytes).map(|own| own.write()).map_err(|why| why.message(locale));
        }
        Some("--job") => {
            return SavedJob::read(&bytes)
                .map(|own| own.to_file())
                .map_err(|why| why.message(locale));
        }
        _ => {}
    }
    let mut options = Options::default();
    for flag in flags {
        let (name, value) = flag
            .trim_start_matches('-')
            .split_once('=')
            .unwrap_or((flag.trim_start_matches('-'), ""));
        let unknown = || format!("{flag} is not understood.");
        match name {
            "bore" => options.face = Face::Bore,
            "scan" | "contour" => options.scan = Some(name == "scan"),
            "radius" | "diameter" => options.radii = Some(name == "radius"),
            "from-high" | "from-low" => options.reversed = Some(name == "from-high"),
            "units" => {
                options.units =
                    Some(UNITS.iter().position(|(name, _)| *name == value).ok_or_else(unknown)?)
            }
            "axis" => {
                options.axis = Some(
                    ["x", "y", "z", "1", "2", "3"]
                        .iter()
                        .position(|name| *name == value)
                        .ok_or_else(unknown)?
                        % 3,
                )
            }
            "axis-at" => {
                options.axis_at =
                    Some(value.parse().ok().filter(|at: &f64| at.is_finite()).ok_or_else(unknown)?)
            }
            _ => return Err(unknown()),
        }
    }
    let reading =
        Opening::new(bytes).and_then(Opening::finish).and_then(|source| source.read(options));
    reading
        .map(|reading| as_json(&reading))
        .map_err(|trouble| crate::formats::describe(&trouble, Locale::default()))
}

/// The job's fields that the table fills.
fn measured(bytes: Vec<u8>) -> Result<String, String> {
    let grid = GridReader::of_file(bytes).and_then(GridReader::finish);
    let grid = grid.map_err(|trouble| crate::formats::describe(&trouble, Locale::default()))?;
    let mut job = Sheet::default();
    fit::import::read(&grid, Locale::default())?.put_into(&mut job);
    job.0.retain(|key, _| !key.starts_with("fit_header"));
    Ok(format!("{:#}", json!(job)))
}

/// The points are those of a job's `part` or `stock`, one a line.
fn as_json(reading: &Reading) -> String {
    let assumed = reading.assumed;
    let points = reading.vertices.iter().map(|vertex| {
        let mut point = json!({ "l_mm": vertex.l, "diameter_mm": vertex.diameter });
        for (key, value) in [
            ("arc_radius_mm", vertex.arc),
            ("corner_radius_mm", vertex.radius),
            ("chamfer_mm", vertex.chamfer),
        ] {
            value.into_iter().for_each(|value| point[key] = value.into());
        }
        format!("    {point}")
    });
    let said = json!({
        "units": assumed.units.map(|units| UNITS[units].0),
        "scan": assumed.scan == Some(true),
        "axis": assumed.axis.map(|axis| axis + 1),
        "axis_at": assumed.axis_at,
        "sizes": if assumed.radii == Some(false) { "diameter" } else { "radius" },
        "tool_from": if assumed.reversed == Some(true) { "high" } else { "low" },
    });
    let [unused, hidden] =
        [&reading.unused, &reading.hidden].map(|names| Value::from(names.as_slice()));
    let points = points.collect::<Vec<_>>().join(",\n");
    format!(
        "{{\n  \"assumed\": {said},\n  \"unused\": {unused},\n  \"hidden\": {hidden},\n  \"points\": [\n{points}\n  ]\n}}"
    )
}
