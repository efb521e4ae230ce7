use super::layout::Layout;
use super::*;
use crate::text::Language::{English, Russian};

fn line(points: &[[f64; 2]]) -> Chart {
    Chart {
        x: Scale::new("x".into(), ScaleKind::Tight),
        y: Scale::new("y".into(), ScaleKind::Rounded),
        series: vec![Series::plain(Colour::Series(0), points.iter().copied())],
        ..Chart::default()
    }
}

fn texts(svg: &str) -> Vec<String> {
    let document = roxmltree::Document::parse(svg).unwrap();
    let texts = document.descendants().filter(|node| node.has_tag_name("text"));
    texts.map(|node| node.text().unwrap().trim().to_owned()).collect()
}

#[test]
fn a_chart_in_words_names_its_axes_and_lists_the_ends_and_corners_of_each_line() {
    let mut chart = Chart::titled("test", "Feed".into(), "Depth".into());
    chart.series.push(Series {
        name: "10 kW".into(),
        ..Series::plain(Colour::Ink, (1..=100).map(|x| [f64::from(x), f64::from(x.min(37))]))
    });
    chart.series[0].points[99].past_limit = true;
    let [axes, line, _] = &chart.in_words(Default::default())[..] else { unreachable!() };
    assert!(axes.contains("(Feed; Depth)"));
    assert!(line.starts_with("10 kW: (1; 1)") && line.ends_with("(37; 37) (100; 37)!"), "{line}");
}

#[test]
fn ticks_are_round_and_in_the_users_language() {
    let found = texts(&line(&[[0.1, 3.0], [0.53, 9.2]]).svg(340.0, Russian).unwrap());
    assert_eq!(found.join(" "), "0 2 4 6 8 10 0,1 0,2 0,3 0,4 0,5 x y");
}

#[test]
fn values_far_apart_get_a_log_axis() {
    let found = texts(&line(&[[0.1, 1.0], [5.0, 2.0]]).svg(340.0, English).unwrap());
    assert_eq!(found[6..12].join(" "), "0.1 0.2 0.5 1 2 5");
}

#[test]
fn a_name_with_markup_stays_text() {
    let mut chart = line(&[[0.0, 1.0], [1.0, 2.0]]);
    chart.series[0].name = "<script>\u{1}a=\"#FFFFFF\"&".into();
    let svg = themed(&chart.svg(340.0, English).unwrap());
    assert_eq!(texts(&svg).last().unwrap(), "<script> a=\"#FFFFFF\"&");
    assert!(svg.contains("var(--series-0)") && !svg.contains("=\"#"));
}

#[test]
fn degenerate_data_still_draws() {
    let odd = [0.0, -1.0, 1e-300, 1e300, 5.0, 5.0 + 1e-13, f64::NAN, f64::INFINITY];
    for (a, b) in odd.iter().flat_map(|&a| odd.map(|b| (a, b))) {
        for points in [&[][..], &[[a, b]], &[[a, a], [b, b]]] {
            let svg = line(points).svg(0.0, English).unwrap();
            assert!(
                texts(&svg).len() < 40 && !svg.contains("NaN") && !svg.contains("inf"),
                "{a} {b}"
            );
        }
    }
}

#[test]
fn a_section_is_not_stretched() {
    for [length, diameter] in [[50.0, 80.0], [1000.0, 20.0], [3.0, 400.0]] {
        let mut chart = line(&[[0.0, 0.0], [length, diameter]]);
        (chart.shape, chart.x.kind, chart.y.kind) =
            (Shape::Section, ScaleKind::Linear, ScaleKind::Linear);
        let layout = Layout::new(&chart, 340.0, English);
        let [[x0, y0], [x1, y1]] = [[0.0, 0.0], [1.0, 2.0]].map(|at| layout.pixel(at).unwrap());
        assert!(((x1 - x0) / (y0 - y1) - 1.0).abs() < 1e-9);
    }
}

#[test]
fn the_readout_gives_the_nearest_point_and_both_sides_of_a_jump() {
    let chart = line(&[[0.0, 1.0], [1.0, 2.0], [1.0, 3.0], [2.0, 4.0]]);
    let readout = chart.readout(340.0, 190.0, English).unwrap();
    assert_eq!((readout.heading.as_str(), readout.values[0].1.trim()), ("x: 1", "2 → 3"));
    assert_eq!(chart.readout(340.0, readout.neighbours[1], English).unwrap().heading, "x: 2");
}

#[test]
fn a_strip_shares_the_axis_of_a_section_and_is_read_between_its_points() {
    let x = Scale {
        ends: Some((-5.0, 95.0)),
        reversed: true,
        ..Scale::new("l".into(), ScaleKind::Linear)
    };
    let section =
        Chart { x: x.clone(), shape: Shape::Section, ..line(&[[0.0, 0.0], [70.0, 80.0]]) };
    let strip = Chart {
        x,
        shape: Shape::Strip { has_legend: false },
        ..line(&[[10.0, 9000.0], [20.0, 10_000.0]])
    };

    let [above, below] =
        [&section, &strip].map(|own| own.readout_across(400.0, 12.5, English).unwrap());
    assert_eq!((above.x, below.values[0].1.trim()), (below.x, "9250"));
    assert!((section.point_at(400.0, [above.x, 0.0])[0] - 12.5).abs() < 1e-9);
    assert!(
        strip
            .readout_across(400.0, 50.0, English)
            .is_some_and(|far| far.x < below.x && far.values.is_empty())
    );
}

#[test]
fn flat_lines_become_a_sentence() {
    let said = |chart: &Chart| chart.as_constant(Default::default());
    let mut chart = line(&[[0.0, 8.8], [1.0, 8.8], [2.0, f64::NAN]]);
    assert_eq!(said(&chart).as_deref(), Some("y: 8.8 throughout."));
    chart.series.push(Series {
        name: "large".into(),
        ..Series::plain(Colour::Ink, [[0.0, 16.0], [1.0, 16.0]])
    });
    assert_eq!(said(&chart).as_deref(), Some("y: 8.8; 16 (large) throughout."));
    chart.series[1].points[1].at[1] = 15.9;
    assert_eq!(said(&chart), None);
}
