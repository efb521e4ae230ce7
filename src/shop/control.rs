//! The fields of a lathe's control. They are kept with the machine.

use super::machine;
use crate::formats::nc::Control;
use crate::job::spec::{self, Spec};
use crate::kit::form::{Draft, Equipment, Field, Group, Home, Kind};
use crate::solver::model::named;
use crate::text::{Text, same, t};

const HOME: Home = Home::Of(Equipment::Machine);

/// In seconds. Both are defaults of our own.
pub const USUAL_RUN_UP: f64 = 3.0;
pub const USUAL_TOOL_CHANGE: f64 = 2.0;

const fn lines(key: &'static str, label: Text, hint: Text) -> Field {
    Field::new(HOME, key, Kind::Word, label).hint(hint)
}

const fn number(key: &'static str, spec: Spec, label: Text, hint: Text) -> Field {
    Field::new(HOME, key, Kind::Number(spec), label).hint(hint)
}

const OPTIONS: &[(&str, Text)] = &[
    ("usual", t("Usual for this lathe", "Обычная для станка")),
    ("fanuc", same("Fanuc")),
    ("haas", same("Haas")),
    ("linuxcnc", same("LinuxCNC")),
];
pub static CONTROL: Field = Field::new(HOME, "control", Kind::Choice(OPTIONS), TITLE)
    .hint(t("The dialect of the program.", "Диалект управляющей программы."));
/// A stored job may name a control. It counts unless the machine names one.
pub static OF_JOB: [Field; 1] = [Field::hidden(Home::Job, "control")];
pub static START: Field = lines(
    "start_lines",
    t("Lines at the start", "Кадры в начале"),
    t("Before the first tool, with ; between them.", "Перед первым инструментом, через «;»."),
);
pub static END: Field = lines(
    "end_lines",
    t("Lines at the end", "Кадры в конце"),
    t("After the spindle stops, before M30.", "После останова шпинделя, перед M30."),
);
pub static HOME_LINES: Field = lines(
    "home_lines",
    t("Way to the tool change", "Отвод на смену инструмента"),
    t("It starts in front of the work.", "Начинается перед торцом заготовки."),
)
.usually(|draft, _| Some(control(draft).home().join("; ")));
pub static OMIT_G7: Field =
    Field::new(HOME, "omit_g7", Kind::Flag(""), t("Leave out G7", "Не писать G7"))
        .hint(t(
            "The control must then take X as a diameter.",
            "Тогда ЧПУ должно само считать X диаметром.",
        ))
        .only_if(|draft| control(draft) == Control::LinuxCnc);
pub static RUN_UP: Field = number(
    "run_up_s",
    spec::RUN_UP,
    t("Spindle run-up, s", "Разгон шпинделя, с"),
    t(
        "From rest to top rpm. The default is our own.",
        "С нуля до наибольшей частоты. По умолчанию — наша оценка.",
    ),
)
.optional(same("3"));
pub static TOOL_CHANGE: Field = number(
    "turret_time_s",
    spec::TURRET_TIME,
    t("Tool change, s", "Смена позиции, с"),
    t(
        "With the way home and back. The default is our own.",
        "С отводом и подводом. По умолчанию — наша оценка.",
    ),
)
.optional(same("2"));
pub static FOLLOW: Field = number(
    "follow_rpm_per_s",
    spec::FOLLOW,
    t("Spindle follows, rpm/s", "Темп шпинделя, об/мин за с"),
    t(
        "For the strategies that change speed in the cut.",
        "Для вариантов, меняющих скорость в резании.",
    ),
)
.optional(same(""))
.sixths(6);

const TITLE: Text = t("Control", "Система ЧПУ");
pub static FIELDS: [&Field; 8] =
    [&CONTROL, &OMIT_G7, &START, &END, &HOME_LINES, &RUN_UP, &TOOL_CHANGE, &FOLLOW];
pub const GROUP: Group = Group::folded(TITLE, &FIELDS)
    .note(t("The machine remembers these.", "Это сохраняется вместе со станком."));

pub fn control(draft: &Draft) -> Control {
    let maker = draft.machine.word(machine::ORIGIN.key).split('_').next().unwrap_or_default();
    let names = [CONTROL.chosen(&draft.machine), draft.job.word(OF_JOB[0].key), maker];
    names.into_iter().find_map(|name| named(Control::NAMES, name)).unwrap_or(Control::LinuxCnc)
}

pub fn name(control: Control) -> Text {
    let key = Control::NAMES[control as usize].0;
    OPTIONS.iter().find(|(own, _)| *own == key).map_or(TITLE, |(_, name)| *name)
}
