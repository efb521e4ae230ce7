use super::*;

fn read_with(text: &str, options: Options) -> Result<Reading, Trouble> {
    Opening::new(text.into())?.finish()?.read(options)
}

/// `l/diameter`, with `R` and the radius of an arc that ends there.
fn shape(reading: &Reading) -> String {
    let short = |value: f64| to_digits((value * 1e3).round() / 1e3, 6) + 0.0;
    let point = |v: &Vertex| {
        format!(
            "{}/{}{}",
            short(v.l),
            short(v.diameter),
            v.arc.map_or(String::new(), |r| format!("R{}", short(r)))
        )
    };
    reading.vertices.iter().map(point).collect::<Vec<_>>().join(" ")
}

fn read(text: &str) -> String {
    shape(&read_with(text, Options::default()).unwrap())
}

/// Entities as `KIND code=value …`.
fn dxf(units: u8, entities: &[&str]) -> String {
    let body: String = entities
        .iter()
        .map(|entity| format!("0\n{}\n", entity.replace([' ', '='], "\n")))
        .collect();
    format!(
        "0\nSECTION\n2\nHEADER\n9\n$INSUNITS\n70\n{units}\n0\nENDSEC\n0\nSECTION\n2\nENTITIES\n{body}0\nENDSEC\n0\nEOF\n"
    )
}

#[test]
fn a_tables_headers_say_what_its_columns_are() {
    for text in [
        "0,46\n20,46\n20,50\n25.4,50",
        "Радиус, мм;Длина, мм\n23;0\n23;20\n25;20\n25;25,4",
        "Z,X\n0,46\n-20,46\n-20,50\n-25.4,50",
        "No.\tl (cm)\tØ (cm)\n1\t2.54\t5\n2\t2\t5\n3\t2\t4.6\n4\t0\t4.6",
        "x_mm,z_mm\n0,5\n-23,5\n-23,-15\n-25,-15\n-25,-20.4\n0,-20.4",
    ] {
        assert_eq!(read(text), "0/46 20/46 20/50 25.4/50", "{text}");
    }
    assert_eq!(read("Length in inches,Dia\n0,1\n2,1.5"), "0/25.4 50.8/38.1");
    assert_eq!(read("l（in）,d（in）\n0,1\n2,1.5"), "0/25.4 50.8/38.1");
    assert_eq!(read("Units: in\nl,d\n0,1\n2,1.5"), "0/25.4 50.8/38.1");
    let lathe =
        read_with("X,Z,R\n40,0,0\n40,-30,2\n60,-30,1\n60,-70,0", Options::default()).unwrap();
    assert_eq!(
        (shape(&lathe).as_str(), lathe.unused.join("")),
        ("0/40 30/40 30/60 70/60", "R".into())
    );
    assert_eq!(read("l,d,arc radius\n0,20,\n5,30,5"), "0/20 5/30R5");
}

#[test]
fn what_was_assumed_is_reported_and_can_be_changed() {
    let plain = read_with("0,23\n20,25", Options::default()).unwrap();
    assert_eq!(
        (plain.assumed.radii, plain.assumed.units, plain.units_given),
        (Some(false), Some(0), false)
    );
    let changed = Options {
        radii: Some(true),
        units: Some(2),
        reversed: Some(true),
        start: Some(5.0),
        ..Options::default()
    };
    assert_eq!(shape(&read_with("0,23\n20,25", changed).unwrap()), "5/500 205/460");
}

#[test]
fn a_table_that_cannot_be_a_contour_says_why() {
    for (text, trouble) in [
        ("Z (in),X (in),Chamfer (mm)\n0,1,1\n-2,1,", Trouble::MixedUnits),
        ("l,Stock diameter,Part diameter\n0,50,40\n20,50,44", Trouble::UnknownColumns),
        ("Step,Diameter,Length\n1,40,20\n2,50,30", Trouble::LengthsOfSteps),
        ("l mm,d in\n0,1\n2,1", Trouble::MixedUnits),
        ("l,d\n0,10\n5,\n9,12", Trouble::EmptyCell { line: 3 }),
        ("l,r\n0,10\n5,-10", Trouble::BothSidesOfAxis { line: 3 }),
        ("5,10,3\n6,11,4", Trouble::UnknownColumns),
        ("l,d\n5,10\n5,20", Trouble::NoContour),
    ] {
        assert_eq!(read_with(text, Options::default()), Err(trouble), "{text}");
    }
}

#[test]
fn a_bulge_of_0_4142_is_a_quarter_circle() {
    let fillet =
        dxf(4, &["LWPOLYLINE 70=0 10=0 20=10 10=-10 20=10 42=-0.4142 10=-15 20=15 10=-30 20=15"]);
    assert_eq!(read(&fillet), "0/20 10/20 15/30R-5 30/30");
    let old = dxf(
        4,
        &[
            "POLYLINE 70=0",
            "VERTEX 10=0 20=10",
            "VERTEX 10=-10 20=10 42=-0.4142",
            "VERTEX 10=-15 20=15",
            "VERTEX 10=-30 20=15",
            "SEQEND",
        ],
    );
    assert_eq!(read(&old), read(&fillet));
}

#[test]
fn a_section_reads_the_same_however_it_is_drawn() {
    let half = ["LINE 10=-30 20=15 11=-15 21=15", "LINE 10=0 20=10 11=-10 21=10"];
    for (units, entities) in [
        (4, [&half[..], &["ARC 10=-10 20=15 40=5 50=180 51=270"]].concat()),
        // From behind, which mirrors the arc's own coordinates.
        (4, [&half[..], &["ARC 10=10 20=15 40=5 230=-1 50=270 51=360"]].concat()),
        // Below the axis, in centimetres.
        (5, vec!["LWPOLYLINE 10=0 20=-1 10=-1 20=-1 42=0.41421356 10=-1.5 20=-1.5 10=-3 20=-1.5"]),
        // Whole and closed, away from the origin.
        (
            4,
            vec![
                "LWPOLYLINE 70=1 10=100 20=60 10=90 20=60 42=-0.41421356 10=85 20=65 10=70 20=65 10=70 20=35 10=85 20=35 42=-0.41421356 10=90 20=40 10=100 20=40",
            ],
        ),
        // Upright, about a centre line.
        (
            4,
            vec![
                "LINE 6=CENTER 10=50 20=5 11=50 21=-35",
                "LWPOLYLINE 10=60 20=0 10=60 20=-10 42=0.41421356 10=65 20=-15 10=65 20=-30",
            ],
        ),
    ] {
        let reading = read_with(&dxf(units, &entities), Options::default()).unwrap();
        assert_eq!(shape(&reading), "0/20 10/20 15/30R-5 30/30", "{entities:?}");
        assert!(reading.unused.is_empty() && reading.hidden.is_empty(), "{reading:?}");
    }
}

#[test]
fn ordinary_drawings_without_a_centre_line_keep_their_sizes_and_say_that_the_axis_is_a_guess() {
    for (outline, wanted) in [
        ("10=-40 20=0 10=-40 20=10 10=40 20=10 10=40 20=0", "0/20 80/20"),
        (
            "10=0 20=11 10=0 20=19 10=1 20=20 10=49 20=20 10=50 20=19 10=50 20=11 10=49 20=10 10=1 20=10",
            "0/38 1/40 49/40 50/38",
        ),
        ("10=0 20=20 10=80 20=20 10=80 20=-17 10=60 20=-17 10=60 20=-20 10=0 20=-20", "0/40 80/40"),
        ("10=0 20=70 10=80 20=68 10=80 20=32 10=0 20=30", "0/36 80/40"),
    ] {
        let text = dxf(4, &[&format!("LWPOLYLINE 70=1 {outline}")]);
        let reading = read_with(&text, Options::default()).unwrap();
        assert_eq!((shape(&reading).as_str(), reading.axis_guessed), (wanted, true));
    }
    let framed = [
        "LINE 8=Ось 10=90 20=50 11=190 21=50",
        "LINE 10=100 20=70 11=180 21=70",
        "LINE 8=BORDER 10=0 20=200 11=300 21=200",
    ];
    let reading = read_with(&dxf(4, &framed), Options::default()).unwrap();
    assert_eq!((shape(&reading).as_str(), reading.axis_guessed), ("0/40 80/40", false));
}

#[test]
fn a_bush_has_an_outside_and_a_bore() {
    let bush = dxf(
        4,
        &[
            "LWPOLYLINE 70=1 10=0 20=20 10=-30 20=20 10=-30 20=8 10=-10 20=8 10=-10 20=12 10=0 20=12",
        ],
    );
    assert_eq!(read(&bush), "0/40 30/40");
    assert_eq!(
        shape(&read_with(&bush, Options { face: Face::Bore, ..Options::default() }).unwrap()),
        "0/24 10/24 10/16 30/16"
    );
}

#[test]
fn what_is_not_used_is_named() {
    let text = dxf(
        4,
        &[
            "LINE 10=0 20=10 11=-30 21=10",
            "SPLINE 70=8",
            "LINE 10=-5 20=4 11=-9 21=4",
            "INSERT 2=BOLT",
        ],
    );
    let reading = read_with(&text, Options::default()).unwrap();
    assert_eq!(
        (reading.unused, reading.hidden),
        (vec!["SPLINE:26".into(), "INSERT:40".into()], vec!["LINE:30".into()])
    );

    let gap = dxf(4, &["LINE 10=0 20=10 11=-10 21=10", "LINE 10=-12 20=11 11=-30 21=11"]);
    assert_eq!(read_with(&gap, Options::default()), Err(Trouble::Gap([-12.0, -10.0])));
    assert!(matches!(
        read_with(&text[..text.len() - 30], Options::default()),
        Err(Trouble::BrokenDxf { .. })
    ));
}

#[test]
fn no_point_of_a_scan_stands_out_of_its_stock() {
    let mut random = fastrand::Rng::with_seed(1);
    let points = Vec::from_iter((0..20_000).map(|_| {
        let (l, angle) = (100.0 * random.f64(), std::f64::consts::TAU * random.f64());
        (l, if l < 40.0 { 20.0 } else { 30.0 } + 0.2 * random.f64(), angle)
    }));
    let in_space: String = points
        .iter()
        .map(|(l, r, a)| format!("{} {l} {}\n", 500.0 + r * a.cos(), r * a.sin()))
        .collect();
    let flat: String = points.iter().map(|(l, r, _)| format!("{l};{r}\n")).collect();
    for (text, axis) in [(in_space, 1), (flat, 0)] {
        let reading = read_with(&text, Options::default()).unwrap();
        assert_eq!(
            (reading.assumed.scan, reading.assumed.axis, reading.count),
            (Some(true), Some(axis), 20_000)
        );
        for (l, radius, _) in points.iter().filter(|(l, ..)| (0.1..99.9).contains(l)) {
            let pair = reading.vertices.windows(2).find(|pair| pair[1].l >= *l).unwrap();
            let stock = pair[0].diameter
                + (pair[1].diameter - pair[0].diameter) * (l - pair[0].l) / (pair[1].l - pair[0].l);
            assert!(
                stock > 2.0 * radius - 0.1
                    && (stock < 2.0 * radius + 0.6 || (l - 40.0).abs() < 1.5),
                "{l} {radius} {stock}"
            );
        }
    }
}

#[test]
fn damaged_files_give_a_contour_or_a_message() {
    let mut random = fastrand::Rng::with_seed(2);
    let drawing = dxf(
        4,
        &[
            "LWPOLYLINE 70=1 10=0 20=10 42=0.9 10=-15 20=15 10=-30 20=1",
            "ARC 10=-10 20=15 40=5 50=180 51=270",
        ],
    );
    for round in 0..6000 {
        let mut bytes = Vec::from(
            [drawing.as_str(), "z;x;bulge\n0;1,5;0,3\n-5;8;\n-9;2;-2\n-20;4;"][round % 2],
        );
        for _ in 0..random.usize(1..4) {
            let index = random.usize(..bytes.len());
            bytes[index] = *random.choice(b"0123456789-.,;e\n\"\xd0").unwrap();
        }
        if let Ok(reading) = Opening::new(bytes)
            .and_then(Opening::finish)
            .and_then(|source| source.read(Options::default()))
        {
            assert!(reading.vertices.len() > 1 && !shape(&reading).contains("NaN"), "{reading:?}");
        }
    }
}
