//! Lists and boxes to tick.

use leptos::prelude::*;

/// Options as values with labels, under a heading that may be empty.
#[derive(Clone, PartialEq)]
pub struct OptionGroup {
    pub heading: &'static str,
    pub options: Vec<(String, String)>,
}

impl OptionGroup {
    /// A list that is one group with no heading.
    pub fn only(options: impl Iterator<Item = (String, String)>) -> Vec<Self> {
        vec![Self { heading: "", options: options.collect() }]
    }
}

#[component]
pub fn Select(
    id: String,
    groups: Signal<Vec<OptionGroup>>,
    chosen: Signal<String>,
    on_change: Callback<String>,
) -> impl IntoView {
    let groups = Memo::new(move |_| groups.get());
    // The value of the `<select>` itself can be set before its options are there.
    let option = move |(value, label): (String, String)| {
        let own = value.clone();
        view! {
            <option value=value prop:selected=move || *chosen.read() == own>
                {label}
            </option>
        }
    };
    let group = move |OptionGroup { heading, options }| {
        let options = options.into_iter().map(option).collect_view();
        match heading {
            "" => options.into_any(),
            _ => view! { <optgroup label=heading>{options}</optgroup> }.into_any(),
        }
    };
    view! {
        <select id=id on:change:target=move |event| on_change.run(event.target().value())>
            {move || {
                groups
                    .get()
                    .into_iter()
                    .filter(|own| !own.options.is_empty())
                    .map(group)
                    .collect_view()
            }}
        </select>
    }
}

#[component]
pub fn Checkbox(
    label: Signal<String>,
    is_set: Signal<bool>,
    on_change: Callback<bool>,
    #[prop(optional, into)] id: Option<String>,
    /// What a screen reader calls it, if the label is too short for that.
    #[prop(optional, into)]
    name: MaybeProp<String>,
    #[prop(optional, into)] described_by: Option<String>,
) -> impl IntoView {
    view! {
        <label class="flag">
            <input
                type="checkbox"
                id=id
                aria-label=move || name.get()
                aria-describedby=described_by
                prop:checked=is_set
                on:change:target=move |event| on_change.run(event.target().checked())
            />
            {label}
        </label>
    }
}
