//! Groups of fields. One with a title is folded until it is opened or a field in it is at fault.

use leptos::prelude::*;

use super::field::FieldView;
use crate::app::controls::{Fold, Hint};
use crate::app::state::{Answers, App};
use crate::kit::charts::sketch;
use crate::kit::form::{Field, Group};
use crate::shop::cut;

/// Whether a field of these groups is at fault.
pub fn is_at_fault(groups: &'static [Group]) -> Signal<bool> {
    let answers = Answers::get();
    Signal::derive(move || {
        let holds = |id: &str| Group::all_fields(groups).any(|field| field.id() == id);
        answers.objection(|objection| holds(&objection.field).then_some(())).is_some()
    })
}

#[component]
pub fn Groups(groups: &'static [Group]) -> impl IntoView {
    groups.iter().map(|group| view! { <GroupView group /> }).collect_view()
}

#[component]
fn GroupView(group: &'static Group) -> impl IntoView {
    let app = App::get();
    let content = move || match group.title {
        Some(title) => view! {
            <Fold title opens_when=is_at_fault(std::slice::from_ref(group))>
                <Fields group />
            </Fold>
        }
        .into_any(),
        None => view! { <Fields group /> }.into_any(),
    };
    view! { <Show when=move || group.fields.iter().any(|field| app.counts(field))>{content()}</Show> }
}

#[component]
fn Fields(group: &'static Group) -> impl IntoView {
    let app = App::get();
    let field = |&field: &&'static Field| view! { <Counted field /> };
    // The markup is the page's own.
    let drawn = move || {
        let (locale, is_boring) = (app.locale.get(), cut::is_boring(&app.draft.read()));
        let html = group.fields.iter().find_map(|field| sketch(field.key, is_boring, locale))?;
        Some(view! { <figure class="hint explanation" inner_html=html /> })
    };
    view! {
        {group.note.map(|text| view! { <Hint text /> })}
        {move || app.explains.get().then(drawn)}
        <div class="fields">{group.fields.iter().map(field).collect_view()}</div>
    }
}

/// A field, while it counts.
#[component]
pub fn Counted(field: &'static Field) -> impl IntoView {
    let app = App::get();
    view! {
        <Show when=move || app.counts(field)>
            <FieldView field />
        </Show>
    }
}
